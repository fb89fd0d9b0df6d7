package dev.covey.processor.validation.system;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.In;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.Spelling;
import dev.covey.processor.model.system.Placement;
import dev.covey.processor.model.system.Placement.Reference;
import dev.covey.processor.model.system.Role;
import dev.covey.processor.model.system.StateUse;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Checks the schedule, order, sets, conditions and states that a system or its class states. */
final class PlacementChecks {
  private final Element element;
  private final String subject;
  private final Placement placement;
  private final Report report;

  private PlacementChecks(Element element, String subject, Placement placement, Report report) {
    this.element = element;
    this.subject = subject;
    this.placement = placement;
    this.report = report;
  }

  /** Checks only the method's own part, so that a mistake of its class is reported once. */
  static void check(SystemModel system, Report report) {
    new PlacementChecks(system.method(), system.name(), system.placement().own(), report)
        .checkAll(system.role() == Role.SYSTEM && system.isManual());
  }

  static void checkDefaults(TypeElement owner, Placement defaults, Report report) {
    new PlacementChecks(owner, "Each system of " + owner.getSimpleName(), defaults, report)
        .checkAll(/* manual= */ false);
  }

  private void checkAll(boolean manual) {
    checkSchedule(manual);
    placement.after().forEach(this::checkOrder);
    placement.before().forEach(this::checkOrder);
    placement.runIf().forEach(this::checkCondition);
    placement.sets().forEach(this::checkSet);
    placement.afterSets().forEach(this::checkSet);
    placement.beforeSets().forEach(this::checkSet);
    placement.states().forEach(this::checkState);
  }

  /** A state annotation on anything but a system would be ignored. */
  static void checkStrayStates(TypeElement owner, Report report) {
    for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
      if (!Mirrors.has(method, GameSystem.class) && !StateUse.on(method).isEmpty()) {
        report.error(
            ErrorCode.BAD_STATE,
            method,
            "%s names a state but is no system. Add @GameSystem.",
            method.getSimpleName());
      }
    }
  }

  private void checkSchedule(boolean manual) {
    TypeMirror schedule = placement.schedule();
    boolean byState = !placement.stateSchedules().isEmpty();
    if (manual && placement.namesSchedule()) {
      fail(
          ErrorCode.BAD_SCHEDULE,
          "is manual, so the plugin adds it to no schedule. Remove `manual` or the schedule.");
    } else if (schedule != null && byState) {
      fail(ErrorCode.BAD_SCHEDULE, "runs on a change of state and in a schedule. Keep one.");
    } else if (schedule != null && !Mirrors.inherits(schedule, RuntimeTypes.ecs("ScheduleLabel"))) {
      report.error(
          ErrorCode.BAD_SCHEDULE,
          element,
          "%s is not a schedule. Name one such as Update.class, or let it implement ScheduleLabel.",
          schedule);
    } else if (schedule != null) {
      DeclarationChecks.checkNameable(schedule, element, report);
    }
  }

  private void checkOrder(Reference reference) {
    if (reference.target() == null) {
      fail(
          ErrorCode.UNKNOWN_SYSTEM,
          "is ordered against \"%s\", which is no @GameSystem.%s Write \"method\" for one in this"
              + " class, or \"Class.method\" for one in another.",
          reference.written(),
          Spelling.proposal(reference.nearest()));
    }
  }

  private void checkCondition(Reference reference) {
    ExecutableElement condition = reference.target();
    if (condition == null) {
      fail(
          ErrorCode.BAD_CONDITION,
          "runs if \"%s\", which is no @Condition.%s Write \"method\" for one in this class, or"
              + " \"Class.method\" for one in another.",
          reference.written(),
          Spelling.proposal(reference.nearest()));
    } else if (condition.getParameters().stream().anyMatch(each -> Mirrors.has(each, In.class))) {
      fail(
          ErrorCode.BAD_CONDITION,
          "runs if \"%s\", which needs an input. Pipe into its descriptor, and pass that to runIf().",
          reference.written());
    } else if (!condition.getModifiers().contains(Modifier.STATIC)
        && !Mirrors.enclosingType(condition).equals(Mirrors.enclosingType(element))) {
      fail(
          ErrorCode.BAD_CONDITION,
          "runs if \"%s\", which needs an instance of another class. Make it static, or pass its"
              + " descriptor to runIf().",
          reference.written());
    }
  }

  private void checkSet(TypeMirror set) {
    if (Mirrors.inherits(set, RuntimeTypes.ecs("SystemSet"))) {
      DeclarationChecks.checkNameable(set, element, report);
    } else {
      fail(ErrorCode.BAD_SET, "names %s, which is not a set. Let it implement SystemSet.", set);
    }
  }

  private void checkState(StateUse use) {
    DeclarationChecks.checkNameable(use.state(), element, report);
    List<String> known = use.choices();
    String choices = String.join(", ", known);
    if (use.constants().isEmpty()) {
      fail(ErrorCode.BAD_STATE, "names no value of %s. Choose from %s.", use.state(), choices);
    }
    Set<String> seen = new HashSet<>();
    for (String constant : use.constants()) {
      if (!known.contains(constant)) {
        fail(
            ErrorCode.BAD_STATE,
            "names the state \"%s\", which %s does not have.%s Choose from %s.",
            constant,
            use.state(),
            Spelling.proposal(Spelling.nearest(constant, known)),
            choices);
      } else if (!seen.add(constant) && use.kind() != StateUse.Kind.ON_TRANSITION) {
        fail(ErrorCode.BAD_STATE, "names the state \"%s\" twice. Keep one.", constant);
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is no dependency of ours.
  private void fail(ErrorCode code, String problem, Object... arguments) {
    report.error(code, element, "%s %s", subject, String.format(Locale.ROOT, problem, arguments));
  }
}
