package dev.covey.app;

import dev.covey.ecs.Schedule;
import dev.covey.ecs.ScheduleLabel;
import dev.covey.ecs.World;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** The schedules that an app runs or has added systems to. */
final class KnownSchedules {
  private final World world;
  private final Set<Schedule> known = new LinkedHashSet<>();
  private Consumer<Schedule> watcher = schedule -> {};

  KnownSchedules(World world) {
    this.world = world;
  }

  Schedule get(Class<? extends ScheduleLabel> label) {
    return note(world.schedule(label));
  }

  Schedule get(ScheduleLabel label) {
    return note(world.schedule(label));
  }

  /** Shows the watcher each schedule once, now or when it becomes known. */
  void watch(Consumer<Schedule> added) {
    known.forEach(added);
    watcher = watcher.andThen(added);
  }

  private Schedule note(Schedule schedule) {
    if (known.add(schedule)) {
      watcher.accept(schedule);
    }
    return schedule;
  }
}
