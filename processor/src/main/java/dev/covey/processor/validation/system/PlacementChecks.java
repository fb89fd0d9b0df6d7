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
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Checks a system's schedule, order, sets, conditions and states. */
final class PlacementChecks {
  private final SystemModel system;
  private final Placement placement;
  private final Report report;

  private PlacementChecks(SystemModel system, Report report) {
    this.system = system;
    this.placement = system.placement();
    this.report = report;
  }

  static void check(SystemModel system, Report report) {
    PlacementChecks checks = new PlacementChecks(system, report);
    Placement placement = system.placement();
    checks.checkSchedule();
    placement.after().forEach(checks::checkOrder);
    placement.before().forEach(checks::checkOrder);
    placement.runIf().forEach(checks::checkCondition);
    placement.sets().forEach(checks::checkSet);
    placement.afterSets().forEach(checks::checkSet);
    placement.beforeSets().forEach(checks::checkSet);
    placement.states().forEach(checks::checkState);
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

  private void checkSchedule() {
    TypeMirror schedule = placement.schedule();
    boolean byState = !placement.stateSchedules().isEmpty();
    if (system.role() == Role.SYSTEM && system.isManual() && (schedule != null || byState)) {
      fail(
          ErrorCode.BAD_SCHEDULE,
          "is manual, so the plugin adds it to no schedule. Remove `manual` or the schedule.");
    } else if (schedule != null && byState) {
      fail(ErrorCode.BAD_SCHEDULE, "runs on a change of state and in a schedule. Keep one.");
    } else if (schedule != null && !Mirrors.inherits(schedule, RuntimeTypes.ecs("ScheduleLabel"))) {
      report.error(
          ErrorCode.BAD_SCHEDULE,
          system.method(),
          "%s is not a schedule. Name one such as Update.class, or let it implement ScheduleLabel.",
          schedule);
    } else if (schedule != null) {
      DeclarationChecks.checkNameable(schedule, system.method(), report);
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
        && !Mirrors.enclosingType(condition).equals(Mirrors.enclosingType(system.method()))) {
      fail(
          ErrorCode.BAD_CONDITION,
          "runs if \"%s\", which needs an instance of another class. Make it static, or pass its"
              + " descriptor to runIf().",
          reference.written());
    }
  }

  private void checkSet(TypeMirror set) {
    if (Mirrors.inherits(set, RuntimeTypes.ecs("SystemSet"))) {
      DeclarationChecks.checkNameable(set, system.method(), report);
    } else {
      fail(ErrorCode.BAD_SET, "names %s, which is not a set. Let it implement SystemSet.", set);
    }
  }

  private void checkState(StateUse use) {
    DeclarationChecks.checkNameable(use.state(), system.method(), report);
    TypeElement state = Mirrors.elementOf(use.state());
    List<String> known =
        Optional.ofNullable(state).stream()
            .flatMap(type -> type.getEnclosedElements().stream())
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .map(member -> member.getSimpleName().toString())
            .toList();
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
    report.error(
        code,
        system.method(),
        "%s %s",
        system.name(),
        String.format(Locale.ROOT, problem, arguments));
  }
}
