package dev.covey.processor.writing;

import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;

/** Which companions must keep an override that the runtime's own method has made needless. */
public final class ReleasedMembers {
  private ReleasedMembers() {}

  /** Those of Covey's own public types: a typed override is a member that has been released. */
  public static boolean areKeptFor(TypeElement type) {
    Element outer = type;
    while (outer != null && outer.getKind() != ElementKind.MODULE) {
      outer = outer.getEnclosingElement();
    }
    return type.getModifiers().contains(Modifier.PUBLIC)
        && outer instanceof ModuleElement module
        && module.getQualifiedName().toString().startsWith("dev.covey.");
  }
}
