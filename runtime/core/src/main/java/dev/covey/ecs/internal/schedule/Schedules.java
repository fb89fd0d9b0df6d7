package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.Schedule;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.door.ScheduleOutline;
import dev.covey.ecs.internal.system.Labels;
import dev.covey.ecs.internal.system.ParameterSources;
import dev.covey.ecs.internal.thread.Threading;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A world's schedules, by label. */
public final class Schedules {
  private final ParameterSources sources;
  private final Errors errors;
  private final Threading threading;
  private final Map<Object, SystemSchedule> byLabel = new LinkedHashMap<>();
  private @Nullable List<Schedule> all;

  public Schedules(ParameterSources sources, Errors errors, Threading threading) {
    this.sources = sources;
    this.errors = errors;
    this.threading = threading;
  }

  /** The schedule that a class or a value names, made empty on first use. */
  public Schedule get(Object label) {
    SystemSchedule schedule = byLabel.get(Objects.requireNonNull(label, "label"));
    if (schedule == null) {
      schedule = new SystemSchedule(sources, errors, threading, Labels.name(label));
      byLabel.put(label, schedule);
      all = null;
    }
    return schedule;
  }

  /** Every schedule, oldest first. */
  public List<Schedule> all() {
    if (all == null) {
      all = List.copyOf(byLabel.values());
    }
    return all;
  }

  /** A schedule's graph as plain data. */
  public static ScheduleOutline outline(Schedule schedule) {
    return ((SystemSchedule) schedule).outline();
  }

  public void clampTicks(int now) {
    byLabel.values().forEach(schedule -> schedule.clampTicks(now));
  }
}
