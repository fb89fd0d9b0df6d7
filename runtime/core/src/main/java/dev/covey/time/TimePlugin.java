package dev.covey.time;

import dev.covey.app.App;
import dev.covey.app.First;
import dev.covey.app.Plugin;
import dev.covey.app.RunFixedMainLoop;
import dev.covey.ecs.ScheduleLabel;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.internal.door.TimeDoor;
import java.util.Objects;

/**
 * Adds {@link Time}, {@link RealTime}, {@link VirtualTime} and {@link FixedTime}, advances them
 * ahead of {@link First}, and runs the fixed schedules. It keeps a virtual or fixed time that the
 * app has already.
 */
public final class TimePlugin implements Plugin {
  private static final class AdvanceTime implements ScheduleLabel {}

  private final FrameClock clock;

  /** Follows the system's monotonic clock. */
  public TimePlugin() {
    this(System::nanoTime);
  }

  /** Follows this clock, such as a {@link ManualClock}. */
  public TimePlugin(FrameClock clock) {
    this.clock = Objects.requireNonNull(clock, "clock");
  }

  @Override
  public void build(App app) {
    app.insertResource(new Time()).insertResource(new RealTime());
    if (!app.world().hasResource(VirtualTime.class)) {
      app.insertResource(new VirtualTime());
    }
    if (!app.world().hasResource(FixedTime.class)) {
      app.insertResource(new FixedTime());
    }
    TimeDoor.install(app.world(), new SavedTime(app.world()));
    TimeDriver driver = new TimeDriver(app, clock);
    app.frameOrder().insertBefore(app.frameOrder().labels().get(0), AdvanceTime.class);
    app.addSystems(AdvanceTime.class, exclusive("advanceTime", driver::beginFrame))
        .addSystems(
            RunFixedMainLoop.class,
            exclusive("runFixedSteps", driver::runFixedSteps).inSet(FixedSteps.class))
        .betweenFrames(() -> driver.notePause(app.isPaused()))
        .setMessageSwapCondition(driver::takeMessageSwap);
  }

  private static SystemDescriptor<Void, Void> exclusive(String name, Runnable work) {
    return SystemDescriptor.of(
        TimePlugin.class.getName() + "." + name,
        parameters -> {
          parameters.world();
          return work;
        });
  }
}
