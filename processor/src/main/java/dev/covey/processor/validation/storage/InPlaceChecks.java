package dev.covey.processor.validation.storage;

import dev.covey.annotation.InPlace;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.storage.ViewMethods;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Checks the methods marked {@code @InPlace}. */
public final class InPlaceChecks {
  private InPlaceChecks() {}

  /** Reports those in a type whose methods no view can offer. */
  public static void checkOwner(TypeElement type, Report report) {
    if (type.getKind() != ElementKind.RECORD && type.getKind() != ElementKind.INTERFACE) {
      new ComponentInfo(type)
          .methodsWith(InPlace.class)
          .forEach(method -> refuse(method, method, "only a record has generated views", report));
    }
  }

  /** Reports those that a record's view cannot apply. */
  public static void check(TypeElement record, ViewMethods methods, Report report) {
    methods
        .refused()
        .forEach((method, reason) ->
            refuse(
                Mirrors.enclosingType(method).equals(record) ? method : record,
                method,
                reason,
                report));
  }

  private static void refuse(Element place, Element method, String reason, Report report) {
    report.error(
        ErrorCode.BAD_IN_PLACE,
        place,
        "%s cannot be applied in place, because %s. Put @InPlace on an instance method that returns"
            + " its own record, with a name that the view does not have, or remove it.",
        method.getSimpleName(),
        reason);
  }
}
