package dev.covey.processor.validation.storage;

import com.palantir.javapoet.ClassName;
import dev.covey.annotation.Component;
import dev.covey.annotation.Relationship;
import dev.covey.annotation.RelationshipTarget;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.RelationshipModel;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.ProposedCode;
import dev.covey.processor.validation.Report;
import java.lang.annotation.Annotation;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Checks the shape of each side of a relationship, and that the two name each other. */
public final class RelationshipValidator {
  private RelationshipValidator() {}

  /** Adds the side's mistakes to the report. */
  public static void check(RelationshipModel side, Report report) {
    TypeElement type = side.type();
    if (type.getKind() != ElementKind.RECORD || !Mirrors.has(type, Component.class)) {
      fail(side, "is a side of a relationship, so it must be a record marked @Component.", report);
    } else if (side.points() && Mirrors.has(type, RelationshipTarget.class)) {
      fail(
          side,
          "has both @Relationship and @RelationshipTarget. Declare a record for each.",
          report);
    } else if (side.points() && side.entityFields().size() != 1) {
      fail(
          side,
          "has "
              + side.entityFields().size()
              + " fields of type Entity, so its target is unclear. Give it exactly one.",
          report);
    } else if (!side.points() && !holdsSources(type)) {
      fail(
          side,
          "cannot hold the sources. Give it one field: a List<Entity>, or an Entity for a one-to-one relationship.",
          report);
    }
    TypeMirror named = side.other();
    if (named == null) {
      return;
    }
    TypeElement other = Mirrors.elementOf(named);
    Class<? extends Annotation> wanted =
        side.points() ? RelationshipTarget.class : Relationship.class;
    if (other == null
        || Mirrors.classes(other, wanted, "value").stream()
            .noneMatch(back -> type.equals(Mirrors.elementOf(back)))) {
      fail(
          side,
          "names "
              + named
              + " as its other side, but that does not name it back. Mark it @"
              + wanted.getSimpleName()
              + "("
              + ProposedCode.name(type, other == null ? type : other)
              + ".class).",
          report);
    }
  }

  private static boolean holdsSources(TypeElement type) {
    if (Mirrors.componentsOf(type).size() != 1) {
      return false;
    }
    TypeMirror field = Mirrors.componentsOf(type).get(0).asType();
    return Mirrors.is(field, RuntimeTypes.ENTITY)
        || (Mirrors.is(field, ClassName.get(List.class))
            && Mirrors.argumentsOf(field).stream()
                .anyMatch(item -> Mirrors.is(item, RuntimeTypes.ENTITY)));
  }

  private static void fail(RelationshipModel side, String text, Report report) {
    report.error(
        ErrorCode.BAD_RELATIONSHIP, side.type(), "%s %s", side.type().getSimpleName(), text);
  }
}
