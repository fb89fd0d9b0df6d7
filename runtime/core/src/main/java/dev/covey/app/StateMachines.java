package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.StateDoor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An app's states, and the system that takes them through their transitions together. */
final class StateMachines implements StateDoor {
  private record Scopes(ScopedEntities<?> onExit, ScopedEntities<?> onEnter) {}

  private final World world;
  private final Map<Class<?>, StateMachine<?>> byType = new LinkedHashMap<>();
  private final Set<Class<?>> expected = new LinkedHashSet<>();
  private @Nullable List<StateMachine<?>> sourcesFirst;
  private boolean started;

  StateMachines(World world) {
    this.world = world;
  }

  void add(StateMachine<?> machine) {
    if (byType.containsKey(machine.type)) {
      throw new IllegalArgumentException(
          "The app has the state "
              + machine.type.getName()
              + " already. Add it once, and change it through NextState.");
    }
    if (byType.isEmpty()) {
      world.schedule(StateTransition.class).addSystems(system().inSet(StateTransitions.class));
    }
    machine.install();
    byType.put(machine.type, machine);
    sourcesFirst = null;
  }

  void noteStarted() {
    started = true;
  }

  @Override
  public boolean hasStarted() {
    return started;
  }

  @Override
  public List<Value> values() {
    return byType.values().stream().map(StateMachine::saved).toList();
  }

  @Override
  public void restore(Value value) {
    Objects.requireNonNull(byType.get(value.type())).restore(value);
  }

  @Override
  public void request(Object value) {
    Class<?> type = States.typeOf(value);
    StateMachine<?> machine = byType.get(type);
    if (machine == null) {
      // A computed state is known by the class that it was added with, which may be any supertype.
      machine =
          byType.values().stream()
              .filter(each -> each.type.isInstance(value))
              .findFirst()
              .orElseThrow(() ->
                  new IllegalArgumentException(
                      "Cannot set the state %s to %s, because the app lacks it. Add it with addState()."
                          .formatted(type.getName(), value)));
    }
    machine.request(value);
  }

  void expectStateOf(ScheduleLabel schedule) {
    States.stateOf(schedule).ifPresent(expected::add);
  }

  /** Only logs, because a state may still be added once the app runs. */
  void warnOfMissing() {
    for (Class<?> type : expected) {
      if (!byType.containsKey(type)) {
        System.getLogger("dev.covey.app")
            .log(
                System.Logger.Level.WARNING,
                "Systems wait for a transition of the state "
                    + type.getName()
                    + ", which the app lacks, so they will not run. Add it with addState().");
      }
    }
  }

  private SystemDescriptor<Void, Void> system() {
    return SystemDescriptor.of(
        "dev.covey.app.States.applyTransitions",
        parameters -> {
          Scopes scopes =
              new Scopes(
                  new ScopedEntities<>(parameters, DespawnOnExit.class, DespawnOnExit::state),
                  new ScopedEntities<>(parameters, DespawnOnEnter.class, DespawnOnEnter::state));
          Set<Class<?>> warnedOf = new HashSet<>();
          Predicate<Class<?>> isNewStray = type -> !byType.containsKey(type) && warnedOf.add(type);
          return () -> {
            apply(scopes);
            scopes.onExit().warnOfStrays(isNewStray);
            scopes.onEnter().warnOfStrays(isNewStray);
          };
        });
  }

  private void apply(Scopes scopes) {
    if (sourcesFirst == null) {
      sourcesFirst = sort();
    }
    List<StateMachine<?>> machines = sourcesFirst;
    Attempts attempts = null; // Made only when needed, so that an idle frame makes no garbage.
    for (int i = 0; i < machines.size(); i++) {
      try {
        if (machines.get(i).update() && attempts == null) {
          attempts = new Attempts();
        }
      } catch (RuntimeException e) {
        attempts = attempts != null ? attempts : new Attempts();
        attempts.fail(
            new IllegalStateException(
                "The rule of the state "
                    + machines.get(i).type.getName()
                    + " failed, so it keeps its value: "
                    + e,
                e));
      }
    }
    if (attempts != null) {
      runSchedules(machines, scopes, attempts);
      attempts.rethrow();
    }
  }

  /** The values have changed for good, so a failed exit must not cost a state its entry. */
  private void runSchedules(List<StateMachine<?>> machines, Scopes scopes, Attempts attempts) {
    for (int i = machines.size() - 1; i >= 0; i--) {
      Object exited = machines.get(i).exited();
      if (exited != null) {
        attempts.run(() -> run(States.onExit(exited)));
        scopes.onExit().despawn(exited, attempts);
      }
    }
    for (StateMachine<?> machine : machines) {
      ScheduleLabel transition = machine.transition();
      if (transition != null) {
        attempts.run(() -> run(transition));
      }
    }
    for (StateMachine<?> machine : machines) {
      Object entered = machine.entered();
      if (entered != null) {
        scopes.onEnter().despawn(entered, attempts);
        attempts.run(() -> run(States.onEnter(entered)));
      }
    }
  }

  private void run(ScheduleLabel label) {
    world.schedule(label).run();
  }

  private List<StateMachine<?>> sort() {
    List<StateMachine<?>> sorted = new ArrayList<>();
    for (StateMachine<?> machine : byType.values()) {
      visit(machine, new ArrayList<>(), sorted);
    }
    return sorted;
  }

  private void visit(StateMachine<?> machine, List<Class<?>> path, List<StateMachine<?>> sorted) {
    if (sorted.contains(machine)) {
      return;
    }
    int seen = path.indexOf(machine.type);
    path.add(machine.type);
    if (seen >= 0) {
      List<String> loop = path.stream().skip(seen).map(Class::getSimpleName).toList();
      throw new IllegalStateException(
          "States follow from each other in a loop: "
              + String.join(" -> ", loop)
              + ". Drop one of these sources.");
    }
    machine.sources.clear();
    for (Class<?> type : machine.sourceTypes) {
      StateMachine<?> source = byType.get(type);
      if (source == null) {
        throw new IllegalStateException(
            "The state "
                + machine.type.getName()
                + " follows from "
                + type.getName()
                + ", which the app lacks. Add it with addState().");
      }
      visit(source, path, sorted);
      machine.sources.add(source);
    }
    path.remove(path.size() - 1);
    sorted.add(machine);
  }
}
