package dev.covey.remote.internal.inspector;

import dev.covey.app.App;
import dev.covey.app.RunFixedMainLoop;
import dev.covey.app.TimingsPlugin;
import dev.covey.ecs.Schedule;
import dev.covey.ecs.ScheduleLabel;
import dev.covey.ecs.ScheduledSystem;
import dev.covey.ecs.internal.door.RemoteDoor;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The schedules that have systems, in the order in which the app runs them. */
final class ScheduleReport {
  private final App app;
  private boolean recording;

  ScheduleReport(App app) {
    this.app = app;
  }

  Map<String, Object> report() {
    return Map.of(
        "timed", recording || isAlwaysTimed(),
        "alwaysTimed", isAlwaysTimed(),
        "schedules", inOrder().stream().filter(s -> !s.isEmpty()).map(this::describe).toList());
  }

  /** Times that {@link TimingsPlugin} records are not the inspector's to stop. */
  Map<String, Object> recordTimes(boolean on) {
    if (!isAlwaysTimed()) {
      recording = on;
      inOrder().forEach(schedule -> schedule.recordTimes(on));
    }
    return Map.of("timed", recording || isAlwaysTimed());
  }

  private boolean isAlwaysTimed() {
    return app.plugin(TimingsPlugin.class).isPresent();
  }

  private Set<Schedule> inOrder() {
    List<Class<? extends ScheduleLabel>> labels = new ArrayList<>(app.frameOrder().labels());
    labels.addAll(labels.indexOf(RunFixedMainLoop.class) + 1, app.fixedOrder().labels());
    labels.addAll(app.startupOrder().labels());
    Set<Schedule> schedules = new LinkedHashSet<>();
    labels.forEach(label -> schedules.add(app.world().schedule(label)));
    schedules.addAll(RemoteDoor.of(app.world()).schedules());
    return schedules;
  }

  private Map<String, Object> describe(Schedule schedule) {
    try {
      List<?> systems = schedule.systems().stream().map(ScheduleReport::describeSystem).toList();
      return Map.of("name", schedule.name(), "systems", systems);
    } catch (IllegalStateException contradiction) {
      String error = String.valueOf(contradiction.getMessage());
      return Map.of("name", schedule.name(), "systems", List.of(), "error", error);
    }
  }

  private static Map<String, Object> describeSystem(ScheduledSystem system) {
    return new TreeMap<>(
        Map.of(
            "name", system.name(),
            "stage", system.stage(),
            "exclusive", system.isExclusive(),
            "reads", List.copyOf(system.reads()),
            "writes", List.copyOf(system.writes()),
            "runs", system.runs(),
            "lastNanos", system.lastNanos(),
            "totalNanos", system.totalNanos()));
  }
}
