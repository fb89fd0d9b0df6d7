package dev.covey.samples.schedules;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.ecs.Conditions;
import dev.covey.ecs.Schedule;
import dev.covey.ecs.ScheduleLabel;
import dev.covey.ecs.SystemGroup;
import dev.covey.ecs.SystemSet;
import dev.covey.ecs.World;
import dev.covey.samples.cli.Invocation;

/** Orders a day on a farm with sets, and asks the schedule about itself. */
public final class SchedulesSample {
  private SchedulesSample() {}

  @Resource
  record Barn(int sacks) {}

  interface Day extends ScheduleLabel {}

  enum Shift implements SystemSet {
    MORNING,
    EVENING
  }

  @GameSystem
  static void reap(BarnMut barn) {
    barn.setSacks(barn.sacks() + 3);
  }

  @GameSystem
  static void feed(BarnMut barn) {
    barn.setSacks(barn.sacks() - 1);
  }

  @GameSystem
  static void sell(BarnMut barn) {
    barn.setSacks(0);
  }

  /** Prints the stock after each day, the ambiguities and the graph. */
  public static void run(Invocation invocation) {
    World world = new World();
    world.insertResource(new Barn(0));
    Schedule day = world.schedule(Day.class);
    day.addSystems(
        SystemGroup.chain(SystemGroup.set(Shift.MORNING), SystemGroup.set(Shift.EVENING)),
        SystemGroup.of(SchedulesSampleSystems.reap(), SchedulesSampleSystems.feed())
            .inSet(Shift.MORNING),
        SchedulesSampleSystems.sell()
            .inSet(Shift.EVENING)
            .runIf(Conditions.resourceMatches(Barn.class, barn -> barn.sacks() > 5)));
    for (int i = 0; i < 3; i++) {
      day.run();
      invocation.out().println("sacks: " + world.resource(Barn.class).sacks());
    }
    day.ambiguities().forEach(invocation.out()::println);
    invocation.out().print(day.toGraphviz());
  }
}
