package dev.covey.tests.generated;

import java.util.regex.Pattern;

/** One source file of a user's. */
record Source(String path, String text) {
  private static final Pattern SHORTHAND = Pattern.compile("([@#~])([A-Z]\\w*)");

  /**
   * A file without imports, so that its own classes can have any name. {@code @X} is Covey's
   * annotation, {@code #X} a class of the ECS and {@code ~X} one of {@code java.util}.
   */
  static Source of(String packageName, String name, String body) {
    String text =
        SHORTHAND
            .matcher(body)
            .replaceAll(found ->
                switch (found.group(1)) {
                  case "@" -> "@dev.covey.annotation.$2";
                  case "#" -> "dev.covey.ecs.$2";
                  default -> "java.util.$2";
                });
    return packageName.isEmpty()
        ? new Source(name + ".java", text)
        : new Source(
            packageName.replace('.', '/') + "/" + name + ".java",
            "package " + packageName + ";\n" + text);
  }
}
