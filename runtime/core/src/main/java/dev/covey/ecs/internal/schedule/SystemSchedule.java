package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.Ambiguity;
import dev.covey.ecs.Schedulable;
import dev.covey.ecs.Schedule;
import dev.covey.ecs.ScheduledSystem;
import dev.covey.ecs.SystemException;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.door.ScheduleOutline;
import dev.covey.ecs.internal.system.ParameterSources;
import dev.covey.ecs.internal.thread.Threading;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs a schedule's systems stage by stage, with a sync point after each stage. */
final class SystemSchedule implements Schedule {
  private record Plan(
      StatedOrder order, List<PlannedSystem> systems, List<ScheduledSystem> views) {}

  private final ParameterSources sources;
  private final Errors errors;
  private final Threading threading;
  private final ScheduleGraph graph;
  private final Set<String> warnedOf = new HashSet<>();
  private @Nullable Plan plan;
  private Stage @Nullable [] stages = {};
  private boolean timed;
  private boolean running;

  SystemSchedule(ParameterSources sources, Errors errors, Threading threading, String name) {
    this.sources = sources;
    this.errors = errors;
    this.threading = threading;
    this.graph = new ScheduleGraph(sources, errors, name);
  }

  @Override
  public String name() {
    return graph.name;
  }

  @Override
  public Schedule addSystems(Schedulable... added) {
    sources.storage().structure().checkUnlocked();
    int known = graph.systems.size();
    graph.add(added);
    for (int i = known; i < graph.systems.size(); i++) {
      graph.systems.get(i).setTimed(timed);
    }
    plan = null;
    stages = null;
    return this;
  }

  @Override
  public boolean isEmpty() {
    return graph.systems.isEmpty();
  }

  @Override
  public void run() {
    sources.storage().structure().checkUnlocked();
    if (running) {
      throw new IllegalStateException("Schedule " + name() + " is running, and cannot run itself.");
    }
    Stage[] current = stages != null ? stages : buildStages();
    running = true;
    try {
      sources.worldCommands().flush();
      sources.storage().clock().clampTicks();
      for (Stage stage : current) {
        stage.run();
      }
    } finally {
      running = false;
    }
  }

  @Override
  public List<ScheduledSystem> systems() {
    return plan().views();
  }

  @Override
  public Schedule recordTimes(boolean on) {
    if (timed != on) {
      sources.storage().structure().checkUnlocked();
      timed = on;
      graph.systems.forEach(system -> system.setTimed(on));
    }
    return this;
  }

  @Override
  public List<Ambiguity> ambiguities() {
    return findAmbiguities().stream().map(Ambiguities.Found::ambiguity).toList();
  }

  @Override
  public String toGraphviz() {
    return Graphviz.write(graph, plan().order(), plan().systems(), findAmbiguities());
  }

  @Override
  public String toString() {
    return name();
  }

  ScheduleOutline outline() {
    return Outlines.of(graph, plan().order(), plan().systems(), findAmbiguities());
  }

  void clampTicks(int now) {
    graph.clampTicks(now);
  }

  private List<Ambiguities.Found> findAmbiguities() {
    return Ambiguities.find(graph, plan().order(), plan().systems(), sources.storage().stores());
  }

  private Plan plan() {
    if (plan == null) {
      StatedOrder order = new StatedOrder(graph);
      List<PlannedSystem> systems = SchedulePlanner.plan(graph, order, sources.storage().stores());
      plan = new Plan(order, systems, List.copyOf(systems));
    }
    return plan;
  }

  private Stage[] buildStages() {
    for (String redundancy : plan().order().redundancies()) {
      if (warnedOf.add(redundancy)) {
        errors.report(SystemException.warning(name(), redundancy, null));
      }
    }
    Stage[] built =
        StageBuilder.build(sources.storage(), threading, name(), plan().order(), plan().systems());
    stages = built;
    return built;
  }
}
