package dev.covey.processor.validation.reflect;

import dev.covey.annotation.Range;
import dev.covey.annotation.Unsigned;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.reflect.Description;
import dev.covey.processor.model.reflect.FieldModel;
import dev.covey.processor.model.reflect.TypeRef;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;

/** Checks custom attributes. */
final class AttributeChecks {
  private static final Pattern NOT_NUMERIC =
      Pattern.compile(
          "boolean|char|java\\.lang\\.(Boolean|Character|String)|java\\.util\\.UUID|java\\.nio\\.file\\.Path");

  private static final Set<TypeKind> INTEGERS =
      Set.of(TypeKind.BYTE, TypeKind.SHORT, TypeKind.INT, TypeKind.LONG);

  private AttributeChecks() {}

  /** Generated code in the package {@code from} must be able to write each attribute again. */
  static void checkNameable(Description description, Element site, String from, Report report) {
    description
        .attributes()
        .forEach(attribute ->
            attribute
                .namedTypes()
                .filter(type -> !Mirrors.isVisible(type, from))
                .findFirst()
                .ifPresent(type ->
                    report.error(
                        ErrorCode.BAD_ATTRIBUTE,
                        site,
                        "The attribute @%s on %s needs the type %s, which generated code cannot name. Remove"
                            + " `private` from that type, make it public if it is in another package, or give"
                            + " the annotation @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.SOURCE) to keep it out of reflection.",
                        attribute.type().getSimpleName(),
                        site.getSimpleName(),
                        type)));
  }

  static void checkRange(FieldModel field, Report report) {
    if (!Mirrors.has(field.field(), Range.class)) {
      return;
    }
    double min = Double.parseDouble(Mirrors.string(field.field(), Range.class, "min", "-Infinity"));
    double max = Double.parseDouble(Mirrors.string(field.field(), Range.class, "max", "Infinity"));
    if (Double.isNaN(min) || Double.isNaN(max) || min > max) {
      report.error(
          ErrorCode.BAD_ATTRIBUTE,
          field.site(),
          "The @Range of %s, from %s to %s, holds no number. Give a min that is at most the max.",
          field.javaName(),
          min,
          max);
    } else if (field.ref().parts().noneMatch(AttributeChecks::mayHoldNumbers)) {
      report.error(
          ErrorCode.BAD_ATTRIBUTE,
          field.site(),
          "%s has a @Range, but its type %s holds no number. Remove the annotation.",
          field.javaName(),
          field.erasure());
    }
  }

  static void checkUnsigned(FieldModel field, Report report) {
    if (Mirrors.has(field.field(), Unsigned.class) && !INTEGERS.contains(field.type().getKind())) {
      report.error(
          ErrorCode.BAD_ATTRIBUTE,
          field.site(),
          "%s is @Unsigned, but its type %s is not byte, short, int or long. Remove the annotation, or use one of those.",
          field.javaName(),
          field.erasure());
    }
  }

  private static boolean mayHoldNumbers(TypeRef part) {
    if (part instanceof TypeRef.BuiltIn builtIn) {
      return builtIn.arguments().isEmpty()
          && !NOT_NUMERIC.matcher(builtIn.raw().withoutAnnotations().toString()).matches();
    }
    return !(part instanceof TypeRef.PlainEnum
        || part instanceof TypeRef.ArrayOf
        || part instanceof TypeRef.OrNull);
  }
}
