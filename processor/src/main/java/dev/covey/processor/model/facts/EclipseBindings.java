package dev.covey.processor.model.facts;

import javax.lang.model.element.Element;

/** Asks Eclipse's compiler what its elements do not tell. With any other compiler it says no. */
final class EclipseBindings {
  private EclipseBindings() {}

  static boolean isFromClassFile(Element type) {
    return says(type, "isBinaryBinding");
  }

  static boolean isImplicit(Element method) {
    return says(method, "isImplicit");
  }

  private static boolean says(Element element, String question) {
    if (!element.getClass().getName().startsWith("org.eclipse.jdt.")) {
      return false;
    }
    try {
      Object binding = element.getClass().getField("_binding").get(element);
      return Boolean.TRUE.equals(binding.getClass().getMethod(question).invoke(binding));
    } catch (ReflectiveOperationException | RuntimeException otherVersion) {
      return false;
    }
  }
}
