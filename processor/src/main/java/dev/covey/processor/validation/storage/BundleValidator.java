package dev.covey.processor.validation.storage;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Component;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.storage.BundleModel;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Checks that a bundle is a record of components and bundles, with no component twice. */
public final class BundleValidator {
  private BundleValidator() {}

  /** Reports each mistake at the field that brings it in. */
  public static void check(BundleModel model, Report report) {
    TypeElement bundle = model.type();
    if (bundle.getKind() != ElementKind.RECORD
        || !bundle.getTypeParameters().isEmpty()
        || Mirrors.has(bundle, Component.class)) {
      report.error(
          ErrorCode.BAD_BUNDLE,
          bundle,
          "%s cannot be a bundle. Declare a record with no type parameters and no @Component.",
          bundle.getSimpleName());
      return;
    }
    StoredTypeChecks.check(bundle, report);
    model
        .members()
        .forEach(member ->
            DeclarationChecks.checkNameable(member.component().type().asType(), bundle, report));
    report.attempt(() -> ExclusionChecks.checkBundle(model, report));
    Set<TypeElement> seen = new HashSet<>(Set.of(bundle));
    for (Element field : fieldsOf(bundle)) {
      TypeElement type = Mirrors.elementOf(field.asType());
      if (type != null && (Mirrors.has(type, Component.class) || Mirrors.has(type, Bundle.class))) {
        TypeElement repeated = firstRepeated(type, seen);
        if (repeated != null) {
          report.error(
              ErrorCode.BAD_BUNDLE,
              field,
              "Field %s puts %s in bundle %s a second time, but an entity holds one component of a"
                  + " type. Drop one.",
              field.getSimpleName(),
              repeated.getSimpleName(),
              bundle.getSimpleName());
        }
      } else if (field.asType().getKind() != TypeKind.ERROR) {
        StoredTypeChecks.reportNotAComponent(
            field.asType(), "Bundle field " + field.getSimpleName(), field, report);
      }
    }
  }

  private static @Nullable TypeElement firstRepeated(TypeElement type, Set<TypeElement> seen) {
    if (!seen.add(type)) {
      return type;
    }
    if (Mirrors.has(type, Bundle.class)) {
      for (Element field : fieldsOf(type)) {
        TypeElement part = Mirrors.elementOf(field.asType());
        TypeElement repeated = part == null ? null : firstRepeated(part, seen);
        if (repeated != null) {
          return repeated;
        }
      }
    }
    return null;
  }

  /** Fields, because javac gives record components no source position. */
  private static List<? extends Element> fieldsOf(TypeElement bundle) {
    return ElementFilter.fieldsIn(bundle.getEnclosedElements()).stream()
        .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
        .toList();
  }
}
