package dev.covey.processor.model.facts;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one type, member or parameter.
 *
 * @param line where the compiler would report it, or 0 if that is unknown
 * @param name a parameter's name, or the name of a top-level type's file
 * @param doc its doc comment
 * @param written of a record, that it has a canonical constructor of its own; of a record's
 *     accessor, that it is written out; of a view parameter, that every call writes to it
 * @param uses what a system's body is like, or what it does with a parameter, in the words of the
 *     system model; of a record, its {@link Rebuilding}
 */
public record Fact(
    int line,
    @Nullable String name,
    @Nullable String doc,
    Nullness nullness,
    boolean written,
    Set<String> uses) {
  /** Nothing is known. */
  public static final Fact NONE = new Fact(0, null, null, Nullness.NONE, false);

  /** A fact that says nothing of uses. */
  public Fact(
      int line, @Nullable String name, @Nullable String doc, Nullness nullness, boolean written) {
    this(line, name, doc, nullness, written, Set.of());
  }

  /** This fact, with these uses. */
  public Fact withUses(Set<String> found) {
    return new Fact(line, name, doc, nullness, written, found);
  }
}
