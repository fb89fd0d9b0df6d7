package dev.covey.app;

import dev.covey.annotation.Resource;
import dev.covey.ecs.Schedule;
import dev.covey.ecs.ScheduledSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How long each system took, up to the end of the previous frame. {@link TimingsPlugin} adds it. It
 * covers the schedules of the app's orders and those given to {@link App#addSystems}.
 */
@Resource
public final class SystemTimings {
  /** The times of one system, which are updated between frames. */
  public static final class Timing {
    private final String schedule;
    private final ScheduledSystem source;
    private long lastNanos;
    private long totalNanos;
    private long runs;

    private Timing(String schedule, ScheduledSystem source) {
      this.schedule = schedule;
      this.source = source;
    }

    /** The name of the system's schedule. */
    public String schedule() {
      return schedule;
    }

    /** The name of the system. */
    public String system() {
      return source.name();
    }

    /** How long the latest run took. */
    public long lastNanos() {
      return lastNanos;
    }

    /** How long all runs took. */
    public long totalNanos() {
      return totalNanos;
    }

    /** How often the system ran. */
    public long runs() {
      return runs;
    }

    @Override
    public String toString() {
      return system() + " in " + schedule + ": " + totalNanos + " ns in " + runs + " runs";
    }
  }

  private final List<List<ScheduledSystem>> known = new ArrayList<>();
  private List<Timing> timings = List.of();

  SystemTimings() {}

  /** Every system, schedule by schedule. */
  public List<Timing> all() {
    return timings;
  }

  /** The systems with the most total time, slowest first. */
  public List<Timing> slowest(int count) {
    return timings.stream()
        .sorted(Comparator.comparingLong(Timing::totalNanos).reversed())
        .limit(count)
        .toList();
  }

  /** Copies the figures, so that a system can read them while others run. */
  void refresh(List<Schedule> schedules) {
    if (!knows(schedules)) {
      known.clear();
      List<Timing> found = new ArrayList<>();
      for (Schedule schedule : schedules) {
        List<ScheduledSystem> systems = schedule.systems();
        known.add(systems);
        systems.forEach(system -> found.add(new Timing(schedule.name(), system)));
      }
      timings = List.copyOf(found);
    }
    for (int i = 0; i < timings.size(); i++) {
      Timing timing = timings.get(i);
      timing.lastNanos = timing.source.lastNanos();
      timing.totalNanos = timing.source.totalNanos();
      timing.runs = timing.source.runs();
    }
  }

  private boolean knows(List<Schedule> schedules) {
    boolean same = known.size() == schedules.size();
    for (int i = 0; same && i < known.size(); i++) {
      same = known.get(i).size() == schedules.get(i).systems().size();
    }
    return same;
  }
}
