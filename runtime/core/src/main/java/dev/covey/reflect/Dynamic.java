package dev.covey.reflect;

import dev.covey.reflect.internal.ContainerForm;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An immutable value that has a shape but no Java type. There is one subtype for each {@link Kind}.
 *
 * <p>Two are equal if they have the same kind, field names and contents, whatever types they stand
 * for. Making one past {@link ReflectType#MAX_DEPTH} or {@link ReflectType#MAX_PARTS} is refused.
 */
public abstract sealed class Dynamic
    permits DynamicStruct,
        DynamicSequence,
        DynamicEnum,
        DynamicMap,
        DynamicOptional,
        DynamicOpaque {
  private final Kind kind;
  private final @Nullable ReflectType<?> representedType;
  private final int depth;
  private final int size;
  private int hash;

  Dynamic(Kind kind, @Nullable ReflectType<?> representedType, Collection<Dynamic> parts) {
    if (representedType != null && representedType.kind() != kind) {
      throw ReflectException.mismatch(representedType, nameOf(kind));
    }
    int deepest = 0;
    long total = 1;
    for (Dynamic part : parts) {
      deepest = Math.max(deepest, part.depth);
      total += part.size;
    }
    if (deepest >= ReflectType.MAX_DEPTH) {
      throw ReflectException.tooDeep();
    }
    if (total > ReflectType.MAX_PARTS) {
      throw ReflectException.tooLarge();
    }
    this.size = (int) total;
    this.kind = kind;
    this.representedType = representedType;
    this.depth = deepest + 1;
  }

  /** Which subtype this is. */
  public final Kind kind() {
    return kind;
  }

  /** The type that this value stands for, or null if it names none. */
  public final @Nullable ReflectType<?> representedType() {
    return representedType;
  }

  /** The form of the collection or map that this was made from, if it was. */
  @Nullable ContainerForm origin() {
    return null;
  }

  /** What equality compares. */
  abstract Object contents();

  /** What this value is, for an error message. */
  String describe() {
    return representedType == null ? nameOf(kind) : representedType.typePath();
  }

  /**
   * A copy with {@code patch} applied by the rules of {@link ReflectType#apply}. It stands for the
   * same type.
   *
   * @throws ReflectException with the path to the first part that does not fit
   */
  public final Dynamic apply(Dynamic patch) {
    try {
      return DynamicApply.to(this, patch);
    } catch (ReflectException e) {
      throw e.startingAt(representedType == null ? "" : representedType.typePath());
    }
  }

  /**
   * Compares as {@link #equals} does, but tells a difference from parts that cannot be compared.
   */
  public final Equality reflectEquals(Dynamic other) {
    return StructuralEquality.compare(this, other);
  }

  /**
   * The hash by the rules of {@link ReflectType#reflectHash}, or empty if there is none.
   *
   * @throws ReflectException if a part stands for a type that hashes itself, and cannot be built
   */
  public final OptionalInt reflectHash() {
    return StructuralHash.of(this);
  }

  /** The text of {@link #toString} with each part on a line of its own. */
  public final String toIndentedString() {
    return DebugText.of(this, true);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Dynamic dynamic
        && kind == dynamic.kind
        && contents().equals(dynamic.contents());
  }

  @Override
  public final int hashCode() {
    // Kept, or sets within sets would hash their elements twice at every level.
    int known = hash;
    if (known == 0) {
      known = scramble(contentsHash());
      known = known == 0 ? 1 : known;
      hash = known;
    }
    return known;
  }

  /** One line for people to read, such as {@code Position(x: 1.0, y: 2.0)}. */
  @Override
  public final String toString() {
    return DebugText.of(this, false);
  }

  int contentsHash() {
    return contents().hashCode();
  }

  /** Sums of small numbers collide: unscrambled, a grid's cells would share a few hashes. */
  static int scramble(int hash) {
    int mixed = hash * 0x9E3779B9;
    mixed = (mixed ^ (mixed >>> 15)) * 0x85EBCA6B;
    return mixed ^ (mixed >>> 13);
  }

  /** Counts, since objects that differ by identity alone have equal dynamic forms. */
  static Map<Object, Integer> unordered(Collection<?> items) {
    Map<Object, Integer> counts = new HashMap<>();
    for (Object item : items) {
      counts.merge(item, 1, Integer::sum);
    }
    return counts;
  }

  private static String nameOf(Kind kind) {
    return "a dynamic " + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
