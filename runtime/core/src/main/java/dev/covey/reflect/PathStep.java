package dev.covey.reflect;

/** One step of a {@link ParsedPath}. Its {@code toString} is its text. */
public sealed interface PathStep {
  /**
   * {@code .name}: a field of a struct or of a struct variant.
   *
   * @param name the field's name or alias; not a number, and without any of {@code .#[]}
   */
  record Field(String name) implements PathStep {
    /** Refuses a name that a path cannot spell. */
    public Field {
      if (!PathParser.isName(name)) {
        throw new IllegalArgumentException(
            "A field name in a path cannot be empty, a number or hold any of .#[]: " + name);
      }
    }

    @Override
    public String toString() {
      return "." + name;
    }
  }

  /**
   * {@code #0}: a named field, by position.
   *
   * @param index the position, from 0
   */
  record FieldIndex(int index) implements PathStep {
    /** Refuses a negative index. */
    public FieldIndex {
      checkIndex(index);
    }

    @Override
    public String toString() {
      return "#" + index;
    }
  }

  /**
   * {@code .0}: a field of a tuple, a tuple struct or a tuple variant, or an optional's value.
   *
   * @param index the position, from 0
   */
  record TupleIndex(int index) implements PathStep {
    /** Refuses a negative index. */
    public TupleIndex {
      checkIndex(index);
    }

    @Override
    public String toString() {
      return "." + index;
    }
  }

  /**
   * {@code [0]}: an element of a list or an array.
   *
   * @param index the position, from 0
   */
  record ListIndex(int index) implements PathStep {
    /** Refuses a negative index. */
    public ListIndex {
      checkIndex(index);
    }

    @Override
    public String toString() {
      return "[" + index + "]";
    }
  }

  private static void checkIndex(int index) {
    if (index < 0) {
      throw new IllegalArgumentException("An index in a path cannot be negative: " + index);
    }
  }
}
