package dev.covey.processor.validation.storage;

import dev.covey.annotation.Resource;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.ProposedCode;
import dev.covey.processor.validation.Report;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** What holds for every type that a world stores. */
public final class StoredTypeChecks {
  private StoredTypeChecks() {}

  /** Generated code must be able to name the type and a record's fields. */
  public static void check(TypeElement type, Report report) {
    DeclarationChecks.checkReachable(type, report);
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      report.error(
          ErrorCode.UNSUPPORTED_DECLARATION,
          type,
          "%s is an annotation type, so a world cannot store it. Declare a record, class or enum.",
          type.getSimpleName());
    }
    for (Element field : Mirrors.componentsOf(type)) {
      DeclarationChecks.checkNameable(field.asType(), type, report);
    }
  }

  /** Reports that {@code usage}, which stands at {@code site}, names something else. */
  public static void reportNotAComponent(
      TypeMirror type, String usage, Element site, Report report) {
    TypeElement element = Mirrors.elementOf(type);
    if ((element != null && Mirrors.has(element, Resource.class))
        || Mirrors.inherits(type, RuntimeTypes.ecsSpi("ResourceView"))) {
      report.error(
          ErrorCode.NOT_A_COMPONENT,
          site,
          "%s names %s, which is not a component but stands for a resource. Take it as a parameter"
              + " by itself, with @IfPresent if it may be missing.",
          usage,
          type);
      return;
    }
    report.error(
        ErrorCode.NOT_A_COMPONENT,
        site,
        "%s names %s, which is not a component. %s",
        usage,
        type,
        !ProposedCode.canAnnotate(type)
            ? "Wrap it in a record marked @Component."
            : "Mark it @Component.");
  }
}
