package dev.covey.processor.model;

import dev.covey.processor.model.facts.Facts;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Finds types quickly. Asked without a module, javac searches every module of the JDK. */
public final class Lookup {
  private Lookup() {}

  /** The type with this canonical name, as code in {@code from} sees it, or null. */
  public static @Nullable TypeElement type(Elements elements, String name, Element from) {
    ModuleElement module = elements.getModuleOf(Facts.forCompiler(from));
    return module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
  }

  /** The type with this canonical name, which is expected to be among the sources, or null. */
  public static @Nullable TypeElement compiledType(Elements elements, String name) {
    // Gradle puts a named module's earlier classes on the class path too, so modules come first.
    for (ModuleElement module : elements.getAllModuleElements()) {
      TypeElement type = isUsers(module) ? elements.getTypeElement(module, name) : null;
      if (type != null && module.equals(elements.getModuleOf(type))) {
        return type;
      }
    }
    ModuleElement unnamed = elements.getModuleElement("");
    TypeElement type = unnamed == null ? null : elements.getTypeElement(unnamed, name);
    return type != null ? type : elements.getTypeElement(name);
  }

  private static boolean isUsers(ModuleElement module) {
    String name = module.getQualifiedName().toString();
    return !module.isUnnamed() && !name.startsWith("java.") && !name.startsWith("jdk.");
  }
}
