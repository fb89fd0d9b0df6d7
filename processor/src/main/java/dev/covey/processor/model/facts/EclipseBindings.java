package dev.covey.processor.model.facts;

import java.util.Objects;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Asks Eclipse's compiler what its elements do not tell. With any other compiler it says no. */
final class EclipseBindings {
  private EclipseBindings() {}

  static boolean isFromClassFile(Element type) {
    return answers(type, "isBinaryBinding", Boolean.TRUE::equals);
  }

  /** Whether this is the canonical constructor of a record in source, and nobody wrote it. */
  static boolean isImplicit(Element constructor) {
    // ecj 3.40 has the first method. ecj 3.47 has not, and gives that constructor no syntax tree.
    return answers(constructor, "isImplicit", Boolean.TRUE::equals)
        || (answers(constructor, "isCanonicalConstructor", Boolean.TRUE::equals)
            && answers(constructor, "sourceMethod", Objects::isNull));
  }

  /** Whether a method has a syntax tree, which an accessor that Java supplies has not. */
  static boolean isWritten(Element method) {
    return answers(method, "sourceMethod", Objects::nonNull);
  }

  private static boolean answers(
      Element element, String question, Predicate<@Nullable Object> expected) {
    if (!element.getClass().getName().startsWith("org.eclipse.jdt.")) {
      return false;
    }
    try {
      Object binding = element.getClass().getField("_binding").get(element);
      return expected.test(binding.getClass().getMethod(question).invoke(binding));
    } catch (ReflectiveOperationException | RuntimeException otherVersion) {
      return false;
    }
  }
}
