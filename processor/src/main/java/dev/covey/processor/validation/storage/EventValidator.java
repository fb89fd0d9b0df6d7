package dev.covey.processor.validation.storage;

import dev.covey.annotation.Relationship;
import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.EventModel;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Checks an event's target, route and trigger. */
public final class EventValidator {
  private EventValidator() {}

  /** Adds the event's mistakes to the report. */
  public static void check(EventModel event, Environment env, Report report) {
    DeclarationChecks.checkReachable(event.type(), report);
    if (!event.type().getTypeParameters().isEmpty()) {
      fail(
          event,
          "is generic, but observers are found by the event's class alone. Declare an event for each use.",
          report);
    }
    boolean aimed = !event.targetName().isEmpty();
    if (aimed && event.target() == null) {
      fail(
          event,
          "has no field or accessor \""
              + event.targetName()
              + "\" of type Entity that is not private. Name one in target.",
          report);
    }
    TypeMirror route = event.route();
    if (route != null) {
      TypeElement relationship = Mirrors.elementOf(route);
      if (relationship == null || !Mirrors.has(relationship, Relationship.class)) {
        fail(
            event,
            "propagates along "
                + route
                + ", which is not a relationship. Name a @Relationship, such as ChildOf.",
            report);
      } else if (!aimed) {
        fail(
            event,
            "propagates, but has no entity to start from. Name its Entity field in target.",
            report);
      }
    }
    if (route == null && !event.automatic()) {
      fail(
          event, "sets autoPropagate, but has no route. Name a relationship in propagate.", report);
    }
    TypeMirror trigger = event.trigger();
    if (trigger != null && aimed) {
      fail(
          event,
          "has both a target and a trigger, and only one can choose the observers. Drop one.",
          report);
    } else if (trigger != null && !isTriggerOf(event.type(), trigger, env)) {
      fail(
          event,
          "names the trigger "
              + trigger
              + ", which cannot be used. It must implement Trigger<"
              + event.type().getQualifiedName()
              + "> and have a constructor without parameters that is not private.",
          report);
    }
  }

  private static boolean isTriggerOf(TypeElement event, TypeMirror trigger, Environment env) {
    TypeElement element = Mirrors.elementOf(trigger);
    TypeElement contract =
        env.elements().getTypeElement(RuntimeTypes.ecs("Trigger").canonicalName());
    return element != null
        && DefaultValue.of(element, Mirrors.packageOf(event)) != null
        && env.types()
            .isSubtype(
                trigger,
                env.types().getDeclaredType(contract, env.types().erasure(event.asType())));
  }

  private static void fail(EventModel event, String text, Report report) {
    report.error(
        ErrorCode.BAD_EVENT, event.type(), "The event %s %s", event.type().getSimpleName(), text);
  }
}
