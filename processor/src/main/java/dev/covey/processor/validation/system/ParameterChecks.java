package dev.covey.processor.validation.system;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Event;
import dev.covey.annotation.IfPresent;
import dev.covey.annotation.Message;
import dev.covey.annotation.Of;
import dev.covey.annotation.Relationship;
import dev.covey.annotation.Resource;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.system.FilterTerm;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.model.system.Term;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.ProposedCode;
import dev.covey.processor.validation.Report;
import dev.covey.processor.validation.storage.StoredTypeChecks;
import java.lang.annotation.Annotation;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Checks each of a system's parameters and filters by itself. */
final class ParameterChecks {
  private ParameterChecks() {}

  static void check(SystemModel system, Report report) {
    QueryChecks.checkLoop(system, report);
    if (system.isResolved() && !system.isPerEntity() && !system.loop().filters().isEmpty()) {
      report.error(
          ErrorCode.MISPLACED_FILTER,
          system.method(),
          "%s has a filter but does not run per entity, so the filter would do nothing. Move it"
              + " to a Query parameter, or add an Entity or component parameter.",
          system.name());
    }
    for (Parameter parameter : system.declared()) {
      check(parameter, system.method(), report);
    }
  }

  static void checkComponent(TypeMirror type, String usage, Element site, Report report) {
    if (ComponentInfo.of(type) == null) {
      StoredTypeChecks.reportNotAComponent(type, usage, site, report);
    } else {
      DeclarationChecks.checkNameable(type, site, report);
    }
  }

  static void reportBadGroup(TypeElement group, String problem, Report report) {
    report.error(
        ErrorCode.BAD_PARAMETER_GROUP,
        group,
        "The parameter group %s %s",
        group.getSimpleName(),
        problem);
  }

  private static void check(Parameter parameter, Element method, Report report) {
    if (parameter instanceof Parameter.Unresolved unresolved) {
      report.waitFor(unresolved.missing());
      return;
    }
    Element site = parameter.element();
    DeclarationChecks.checkNameable(
        site.asType(), method.equals(site.getEnclosingElement()) ? site : method, report);
    checkAnnotations(parameter, report);
    if (parameter instanceof Parameter.Query query) {
      QueryChecks.checkQuery(query.query(), site, report);
    } else if (!FilterTerm.on(site).isEmpty()) {
      report.error(
          ErrorCode.MISPLACED_FILTER,
          site,
          "%s has a filter but is no Query. Move the filter to the method.",
          parameter.name());
    }
    if (parameter instanceof Parameter.Row row && row.term() instanceof Term.Invalid invalid) {
      badParameter(
          parameter, "is nothing that a system can take. " + advice(invalid, site), report);
    } else if (parameter instanceof Parameter.Shared shared) {
      checkMarked(shared, shared.target(), shared.kind().marker(), report);
    } else if (parameter instanceof Parameter.Group group) {
      group.members().forEach(member -> check(member, method, report));
    } else if (parameter instanceof Parameter.BrokenGroup broken) {
      TypeElement group = Objects.requireNonNull(Mirrors.elementOf(site.asType()));
      reportBadGroup(group, broken.problem(), report);
    } else if (parameter instanceof Parameter.Removed removed) {
      checkComponent(removed.component(), "RemovedComponents", site, report);
    } else if (parameter instanceof Parameter.Spawner spawner) {
      checkMarked(parameter, spawner.bundle(), Bundle.class, report);
    } else if (parameter instanceof Parameter.Related related) {
      checkRelated(related, method, report);
    } else if (parameter instanceof Parameter.Inexact) {
      badParameter(parameter, "does not say what it holds. Give the exact type argument.", report);
    } else if (parameter instanceof Parameter.Local local && local.initial() == null) {
      report.error(
          ErrorCode.NO_DEFAULT,
          site,
          "The local %s has nothing to start as. Give %s a constructor without parameters or a"
              + " @Default member, or wrap it in a class that has one.",
          parameter.name(),
          local.state());
    }
  }

  private static void checkAnnotations(Parameter parameter, Report report) {
    if (Mirrors.has(parameter.element(), IfPresent.class)
        && !(parameter instanceof Parameter.Shared shared && shared.skipsIfMissing())) {
      badParameter(parameter, "is no resource that the system needs. Remove @IfPresent.", report);
    }
    if (Mirrors.has(parameter.element(), Of.class) && !(parameter instanceof Parameter.Related)) {
      badParameter(parameter, "is no Related. Remove @Of.", report);
    }
  }

  private static void checkRelated(Parameter.Related related, Element method, Report report) {
    TypeMirror relationship = related.relationship();
    if (relationship == null) {
      badParameter(related, "does not say what it walks. Add @Of(ChildOf.class).", report);
      return;
    }
    DeclarationChecks.checkNameable(relationship, method, report);
    TypeElement type = Mirrors.elementOf(relationship);
    if (type == null || !Mirrors.has(type, Relationship.class)) {
      badParameter(
          related,
          "walks " + relationship + ", which is no @Relationship. Name one such as ChildOf.",
          report);
    }
  }

  private static void checkMarked(
      Parameter parameter, TypeMirror type, Class<? extends Annotation> marker, Report report) {
    TypeElement target = Mirrors.elementOf(type);
    if (target != null
        && marker == Message.class
        && !Mirrors.has(target, marker)
        && Mirrors.has(target, Event.class)) {
      badParameter(
          parameter,
          ("treats the event %1$s as a message, but events are not queued. Observe it with an @Observes method that"
                  + " takes On<%1$s>, send it with trigger(), or mark it @Message.")
              .formatted(ProposedCode.type(type, parameter.element())),
          report);
    } else if (target == null || !Mirrors.has(target, marker)) {
      badParameter(
          parameter,
          "needs a type marked @"
              + marker.getSimpleName()
              + (ProposedCode.canAnnotate(type)
                  ? ". Mark " + type + " so."
                  : ". Declare a record that is, with a field for the value."),
          report);
    } else if (!isExact(type)) {
      badParameter(parameter, "leaves a type argument open. Give a class for each.", report);
    }
  }

  static boolean isExact(TypeMirror type) {
    TypeElement element = Mirrors.elementOf(type);
    return element != null
        && element.getTypeParameters().size() == Mirrors.argumentsOf(type).size()
        && Mirrors.argumentsOf(type).stream().allMatch(ParameterChecks::isExact);
  }

  private static String advice(Term.Invalid term, Element site) {
    TypeElement type = Mirrors.elementOf(term.culprit());
    String written = ProposedCode.type(term.culprit(), site);
    if (type != null
        && !isExact(term.culprit())
        && (Mirrors.has(type, Resource.class) || Mirrors.has(type, Message.class))) {
      return "Give a class for each type argument of %s, and take it %s."
          .formatted(
              type.getSimpleName(),
              Mirrors.has(type, Resource.class)
                  ? "by itself or in a ResMut"
                  : "in a MessageReader or a MessageWriter");
    }
    if (type != null && Mirrors.has(type, Resource.class)) {
      return "Take a resource as %1$s to read it, or as ResMut<%1$s> to write it."
          .formatted(written);
    }
    if (Mirrors.inherits(term.culprit(), RuntimeTypes.ecsSpi("ResourceView"))) {
      return "Take the view of a resource by itself, with @IfPresent if it may be missing.";
    }
    if (type != null && Mirrors.has(type, Message.class)) {
      return "Take messages as MessageReader<%1$s> or MessageWriter<%1$s>.".formatted(written);
    }
    if (type != null && Mirrors.has(type, Event.class)) {
      return "Take an event as On<%s>, in an @Observes method.".formatted(written);
    }
    if (type != null && Mirrors.has(type, Bundle.class)) {
      return "A bundle is only for spawning. Take its components, or a @QueryData record of them.";
    }
    return (ProposedCode.canAnnotate(term.culprit())
            ? "Mark " + term.culprit()
            : "Wrap it in a record marked")
        + " @Component or @Resource, or take a view, Entity, Query, ResMut, MessageReader,"
        + " MessageWriter, Commands, Local or World.";
  }

  private static void badParameter(Parameter parameter, String problem, Report report) {
    report.error(
        ErrorCode.BAD_PARAMETER,
        parameter.element(),
        "The parameter `%s %s` %s",
        parameter.element().asType(),
        parameter.name(),
        problem);
  }
}
