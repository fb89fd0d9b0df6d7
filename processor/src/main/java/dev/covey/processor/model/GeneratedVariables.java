package dev.covey.processor.model;

import java.util.Set;

/** The variables of generated code, which hide a user's class or package of the same name. */
public final class GeneratedVariables {
  private static final Set<String> NAMES =
      Set.of(
          "COMPUTED",
          "CONSTANT_DEFAULT",
          "HAS_DEFAULT",
          "IMMUTABLE",
          "TYPE",
          "ZERO_DEFAULT",
          "arguments",
          "bits",
          "column",
          "context",
          "e",
          "entryNumber",
          "field",
          "from",
          "hooks",
          "index",
          "input",
          "instance",
          "made",
          "object",
          "objects",
          "only",
          "required",
          "route",
          "row",
          "rows",
          "spec",
          "table",
          "to",
          "ticks",
          "value",
          "version");

  private GeneratedVariables() {}

  /** Whether some generated code has a variable of this name where it uses a static member. */
  public static boolean contains(String name) {
    return NAMES.contains(name);
  }
}
