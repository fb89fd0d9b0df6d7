package dev.covey.processor.validation.system;

import dev.covey.annotation.SystemDefaults;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.system.Placement;
import dev.covey.processor.model.system.PlacementReader;
import dev.covey.processor.model.system.Role;
import dev.covey.processor.model.system.StateUse;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.model.system.SystemsModel;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Checks that what a class states for its systems has an effect, and lets each of them run. */
final class DefaultsChecks {
  private final TypeElement owner;
  private final Placement defaults;
  private final Report report;

  private DefaultsChecks(TypeElement owner, Placement defaults, Report report) {
    this.owner = owner;
    this.defaults = defaults;
    this.report = report;
  }

  static void check(SystemsModel model, Environment env, Report report) {
    TypeElement owner = model.owner();
    Placement defaults = new PlacementReader(env).defaultsOf(owner);
    if (!Mirrors.has(owner, SystemDefaults.class) && defaults.states().isEmpty()) {
      return;
    }
    Report names = new Report();
    PlacementChecks.checkDefaults(owner, defaults, names);
    report.addAll(names);
    DefaultsChecks checks = new DefaultsChecks(owner, defaults, report);
    List<SystemModel> takers =
        model.systems().stream()
            .filter(system -> PlacementReader.takesDefaults(system.method()))
            .toList();
    // A system that could not be read may be the one that takes them.
    if (model.missing().isEmpty()) {
      checks.checkUsed(takers);
    }
    if (!takers.isEmpty() && !names.hasErrors()) {
      checks.checkCanRun(takers);
      model.systems().stream()
          .filter(system -> system.role() == Role.OBSERVER)
          .forEach(checks::checkObserver);
    }
  }

  private void checkUsed(List<SystemModel> takers) {
    if (takers.isEmpty()) {
      report.error(
          ErrorCode.UNUSED_DEFAULTS,
          owner,
          "%s says how its systems run, but has no system to which that applies. It does not apply"
              + " to observers, conditions, manual systems, systems with `useDefaults = false`,"
              + " nested classes or subclasses. Move the annotation to the class that declares the"
              + " @GameSystem methods, or remove it.",
          owner.getSimpleName());
    } else if (defaults.namesSchedule()
        && takers.stream().allMatch(system -> system.placement().own().namesSchedule())) {
      report.error(
          ErrorCode.UNUSED_DEFAULTS,
          owner,
          "%s names a schedule for its systems, but each of them names its own. Remove the schedule"
              + " from the class, or from the systems that should take it.",
          owner.getSimpleName());
    }
  }

  private void checkCanRun(List<SystemModel> takers) {
    String ofClass = contradictionIn(defaults);
    if (ofClass != null) {
      report.error(
          ErrorCode.DEFAULTS_PREVENT_RUN,
          owner,
          "Each system of %s %s. Every @InState must hold, so name all the values in one, or remove"
              + " it.",
          owner.getSimpleName(),
          ofClass);
      return;
    }
    for (SystemModel system : takers) {
      String problem = contradictionIn(system.placement());
      if (problem == null && startsUp(system.placement().own()) && hasStateCondition()) {
        problem = "runs once at start-up, and would be skipped for good in any other first state";
      }
      if (problem != null) {
        report.error(
            ErrorCode.DEFAULTS_PREVENT_RUN,
            system.method(),
            "%s %s. It has the state annotations of %s as well as its own. Write"
                + " @GameSystem(useDefaults = false), and state on the method all that it needs.",
            system.name(),
            problem,
            owner.getSimpleName());
      }
    }
  }

  private void checkObserver(SystemModel observer) {
    if (hasStateCondition() || !defaults.runIf().isEmpty()) {
      report.warning(
          ErrorCode.UNGUARDED_OBSERVER,
          observer.method(),
          "%s is an observer, so it runs for every event, even while the @InState or `runIf` of %s"
              + " stops the systems. Move it to a class that has neither, and test in its body"
              + " what must hold.",
          observer.name(),
          owner.getSimpleName());
    }
  }

  private boolean hasStateCondition() {
    return defaults.states().stream().anyMatch(use -> !use.isSchedule());
  }

  /** Why the states keep a system from running, if the class has a part in that. */
  private @Nullable String contradictionIn(Placement placement) {
    for (StateUse shared : defaults.states()) {
      List<StateUse> uses =
          placement.states().stream()
              .filter(use -> use.state().toString().equals(shared.state().toString()))
              .toList();
      String problem = uses.contains(shared) ? contradictionAmong(uses) : null;
      if (problem != null) {
        return problem;
      }
    }
    return null;
  }

  /** The uses are of one state. Exit and transition systems see its new value. */
  private static @Nullable String contradictionAmong(List<StateUse> uses) {
    List<StateUse> conditions = uses.stream().filter(use -> !use.isSchedule()).toList();
    // A misspelt value has an error of its own.
    if (conditions.isEmpty() || !uses.stream().allMatch(DefaultsChecks::namesKnownValues)) {
      return null;
    }
    Set<String> allowed = new LinkedHashSet<>(conditions.getFirst().constants());
    conditions.forEach(use -> allowed.retainAll(use.constants()));
    if (allowed.isEmpty()) {
      return "would never run, as no value of %s meets every @InState"
          .formatted(uses.getFirst().state());
    }
    for (StateUse use : uses) {
      List<String> values = use.constants();
      for (String value :
          use.kind() == StateUse.Kind.ON_TRANSITION ? List.of(values.getLast()) : values) {
        if (use.kind() == StateUse.Kind.ON_EXIT && allowed.equals(Set.of(value))) {
          return "would not run on leaving %s, as the state has its new value by then"
              .formatted(value);
        } else if (use.isSchedule()
            && use.kind() != StateUse.Kind.ON_EXIT
            && !allowed.contains(value)) {
          return "would not run on entering %s, as it runs only in %s"
              .formatted(value, String.join(" or ", allowed));
        }
      }
    }
    return null;
  }

  private static boolean namesKnownValues(StateUse use) {
    return !use.constants().isEmpty() && use.choices().containsAll(use.constants());
  }

  private static boolean startsUp(Placement placement) {
    TypeMirror schedule = placement.schedule();
    return schedule != null
        && Stream.of("PreStartup", "Startup", "PostStartup")
            .anyMatch(name -> Mirrors.is(schedule, RuntimeTypes.app(name)));
  }
}
