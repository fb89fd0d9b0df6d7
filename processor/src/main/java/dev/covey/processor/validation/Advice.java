package dev.covey.processor.validation;

import dev.covey.processor.model.KotlinStubs;
import dev.covey.processor.model.storage.ComponentInfo;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/**
 * The fixes for errors whose cause is not what it seems, most of them met through Kotlin's kapt.
 */
final class Advice {
  private static final String NO_KOTLIN_RECORDS =
      "kapt shows every Kotlin class to a processor as a plain class, even a @JvmRecord or a sealed"
          + " one";

  private Advice() {}

  /** Ends the sentence that begins with the user of a missing type. */
  static String forMissingType(String name, NameAdvice names) {
    if (name.equals(KotlinStubs.UNKNOWN_TYPE.canonicalName())) {
      return "uses a type that does not exist yet, such as a generated view, and kapt has dropped"
          + " its name. In build.gradle.kts write: kapt { correctErrorTypes = true }";
    }
    return "uses the type "
        + name
        + ", which no source, library or processor supplied."
        + Objects.requireNonNullElse(names.forAny(name), " Check its spelling and its import.");
  }

  /** The text of an error, with the fix if it asks a Kotlin class to be a record. */
  static String amend(String text, Element element) {
    return text.contains("record")
            && element.getKind() != ElementKind.RECORD
            && KotlinStubs.isKotlinClass(element)
        ? text + " Declare a record in Java: " + NO_KOTLIN_RECORDS + "."
        : text;
  }

  /** Takes the component's name as the user can write it. */
  static String forMissingView(ComponentInfo component, String written) {
    String name = component.name().simpleName();
    String take = "Take " + written + " to read it or Mut<" + written + "> to write it, or ";
    return KotlinStubs.isKotlinClass(component.type())
        ? name
            + " gets no views: "
            + NO_KOTLIN_RECORDS
            + ". "
            + take
            + "declare it as a record in Java."
        : name + " gets no views, because it is no record. " + take + "make it a record.";
  }
}
