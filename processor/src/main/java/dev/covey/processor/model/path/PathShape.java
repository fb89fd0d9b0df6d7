package dev.covey.processor.model.path;

import dev.covey.processor.model.reflect.TypeRef;
import java.util.List;

/** What a type offers to the next step of a path. */
public sealed interface PathShape {
  /**
   * A reflected field.
   *
   * @param javaName its name in source, which a path does not accept unless it is the name too
   */
  record Field(String name, List<String> aliases, String javaName, TypeRef type) {}

  /**
   * A struct, a tuple or a tuple struct.
   *
   * @param ignored the names in source of the fields that reflection leaves out
   */
  record Fields(String owner, boolean numbered, List<Field> fields, List<String> ignored)
      implements PathShape {}

  /** An enum or a sealed interface. Constants are left out, since they have no fields. */
  record Variants(String owner, List<Fields> variants) implements PathShape {}

  /** A list or an array. */
  record Elements(TypeRef element) implements PathShape {}

  /** An optional, or a reference that may be null. */
  record Maybe(TypeRef value) implements PathShape {}

  /** A type that paths do not enter. */
  record Closed(String name) implements PathShape {}

  /** A type that only the running program knows. */
  record Unknown() implements PathShape {}
}
