package dev.covey.app;

import dev.covey.ecs.Schedule;
import java.util.ArrayList;
import java.util.List;

/** Times every system for {@link SystemTimings}, at the cost of two clock readings a run. */
public final class TimingsPlugin implements Plugin {
  /** Makes the plugin. */
  public TimingsPlugin() {}

  @Override
  public void build(App app) {
    SystemTimings timings = new SystemTimings();
    List<Schedule> timed = new ArrayList<>();
    app.knownSchedules().watch(schedule -> timed.add(schedule.recordTimes(true)));
    app.insertResource(timings)
        .betweenFrames(() -> {
          timings.refresh(timed);
          app.insertResource(timings); // Marks it changed.
        });
  }
}
