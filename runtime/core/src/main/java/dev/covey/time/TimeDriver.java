package dev.covey.time;

import dev.covey.app.App;
import dev.covey.app.ScheduleOrder;
import dev.covey.ecs.World;

/** Advances one app's times, runs its fixed steps, and says when messages may be dropped. */
final class TimeDriver {
  /** While time stands still no fixed step will come, so messages wait only this long for one. */
  private static final int STILL_FRAMES_PER_SWAP = 64;

  private final World world;
  private final ScheduleOrder fixedOrder;
  private final FrameClock clock;
  private long lastReading;
  private boolean steppedSinceSwap;
  private int stillFrames;
  private boolean held;

  TimeDriver(App app, FrameClock clock) {
    this.world = app.world();
    this.fixedOrder = app.fixedOrder();
    this.clock = clock;
  }

  void notePause(boolean appIsPaused) {
    held |= appIsPaused;
  }

  void beginFrame() {
    RealTime real = world.resource(RealTime.class);
    long reading = clock.nanos();
    real.beginFrame(real.frame() < 0 ? 0 : Math.max(0, reading - lastReading));
    lastReading = reading;
    markChanged(real);

    VirtualTime virtual = world.resource(VirtualTime.class);
    // The wait in a debugger is no game time, so a frame after it lasts one fixed step at most.
    long limit = held ? world.resource(FixedTime.class).timestep().toNanos() : Long.MAX_VALUE;
    held = false;
    virtual.follow(Math.min(real.deltaNanos(), limit));
    markChanged(virtual);
    show(virtual);
    stillFrames = virtual.deltaNanos() == 0 ? stillFrames + 1 : 0;
  }

  void runFixedSteps() {
    FixedTime fixed = world.resource(FixedTime.class);
    fixed.accumulate(world.resource(VirtualTime.class).deltaNanos());
    markChanged(fixed);
    try {
      while (fixed.takeStep()) {
        markChanged(fixed);
        show(fixed);
        steppedSinceSwap = true;
        fixedOrder.run();
        fixed = world.resource(FixedTime.class); // The step may have replaced it.
      }
    } finally {
      show(world.resource(VirtualTime.class));
    }
  }

  boolean takeMessageSwap() {
    if (!steppedSinceSwap && stillFrames < STILL_FRAMES_PER_SWAP) {
      return false;
    }
    steppedSinceSwap = false;
    stillFrames = 0;
    return true;
  }

  private void show(Timeline source) {
    Time time = world.resource(Time.class);
    time.copy(source);
    markChanged(time);
  }

  /** Inserting stamps the world's newest tick, which the systems of a fixed step have moved on. */
  private void markChanged(Timeline resource) {
    world.insertResource(resource);
  }
}
