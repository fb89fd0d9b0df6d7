package dev.covey.processor.validation.storage;

import dev.covey.annotation.Reflect;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.storage.RecordCode;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Warns of reflected records that a load, which must call their constructor, would change. */
public final class ConversionChecks {
  private ConversionChecks() {}

  /** Checks a reflected type, and the variants that are reflected along with it. */
  public static void check(TypeElement type, Environment env, Report report) {
    if (!Boolean.parseBoolean(Mirrors.string(type, Reflect.class, "fromReflect", "true"))) {
      return;
    }
    for (TypeMirror permitted : type.getPermittedSubclasses()) {
      TypeElement variant = Mirrors.elementOf(permitted);
      if (variant != null && !Mirrors.has(variant, Reflect.class)) {
        check(variant, env, report);
      }
    }
    List<String> converted =
        type.getKind() == ElementKind.RECORD ? RecordCode.of(env, type).converted() : List.of();
    if (!converted.isEmpty()) {
      ExecutableElement constructor = RecordCode.canonicalConstructor(env, type);
      report.warning(
          ErrorCode.CONVERTS_TWICE,
          type,
          constructor == null ? type : constructor,
          "%s converts %s in its constructor or accessor. A load calls the constructor with"
              + " what was saved, and so converts a second time. Unless that changes nothing, move"
              + " the conversion to a static factory method.",
          type.getSimpleName(),
          String.join(" and ", converted));
    }
  }
}
