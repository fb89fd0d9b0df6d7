package dev.covey.processor.model.system;

import dev.covey.annotation.InState;
import dev.covey.annotation.OnEnter;
import dev.covey.annotation.OnExit;
import dev.covey.annotation.OnTransition;
import dev.covey.processor.model.Mirrors;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeMirror;

/** One state annotation on a system or its class, with the names of the constants that it gives. */
public record StateUse(Kind kind, TypeMirror state, List<String> constants) {
  /** The state annotations. */
  public enum Kind {
    ON_ENTER,
    ON_EXIT,
    ON_TRANSITION,
    IN_STATE;

    /** The annotation that states this kind. */
    public Class<? extends Annotation> annotation() {
      return switch (this) {
        case ON_ENTER -> OnEnter.class;
        case ON_EXIT -> OnExit.class;
        case ON_TRANSITION -> OnTransition.class;
        case IN_STATE -> InState.class;
      };
    }
  }

  /** The state annotations that stand on a method or a class. */
  public static List<StateUse> on(Element element) {
    List<StateUse> uses = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      AnnotationMirror annotation = Mirrors.annotation(element, kind.annotation());
      if (annotation != null) {
        read(kind, annotation, element, uses);
      }
    }
    for (AnnotationValue each :
        Mirrors.values(Mirrors.annotation(element, InState.All.class), "value")) {
      if (each.getValue() instanceof AnnotationMirror annotation) {
        read(Kind.IN_STATE, annotation, element, uses);
      }
    }
    return uses;
  }

  /** Whether it chooses the system's schedule, as opposed to adding a condition. */
  public boolean isSchedule() {
    return kind != Kind.IN_STATE;
  }

  /** The names of all the constants that the state has. */
  public List<String> choices() {
    return Optional.ofNullable(Mirrors.elementOf(state)).stream()
        .flatMap(type -> type.getEnclosedElements().stream())
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(member -> member.getSimpleName().toString())
        .toList();
  }

  private static void read(
      Kind kind, AnnotationMirror annotation, Element element, List<StateUse> uses) {
    List<String> constants =
        Stream.of("value", "from", "to")
            .flatMap(member -> Mirrors.values(annotation, member).stream())
            .map(value -> value.getValue().toString())
            .toList();
    for (TypeMirror state : Mirrors.classes(annotation, "state", element)) {
      uses.add(new StateUse(kind, state, constants));
    }
  }
}
