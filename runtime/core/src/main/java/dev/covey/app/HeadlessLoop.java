package dev.covey.app;

/**
 * The runner of an app without a window. Added as a plugin, it becomes the app's runner.
 * Interrupting its thread ends the loop with {@link AppExit#ERROR}.
 */
public final class HeadlessLoop implements Plugin, Runner {
  private static final double LOWEST_RATE = 1e-6;

  /** Keeps a paused or waiting app from spinning. */
  private static final long IDLE_NANOS = 1_000_000;

  /** An exit from another thread is noticed within this time, however low the rate. */
  private static final long LONGEST_NAP_NANOS = 50_000_000;

  /** Two ticks of Windows's 15.6 ms timer. A nap that ends later than this was a stall. */
  private static final long LONGEST_OVERSLEEP_NANOS = 32_000_000;

  private final long periodNanos;
  private final boolean once;

  private HeadlessLoop(long periodNanos, boolean once) {
    this.periodNanos = periodNanos;
    this.once = once;
  }

  /** Runs frames back to back. This is an app's default. */
  public static HeadlessLoop unthrottled() {
    return new HeadlessLoop(0, false);
  }

  /**
   * Runs this many frames a second at most, on average. Where the system's timer is coarse, as
   * Windows's is with 15.6 ms, the frames that fell due during a sleep run back to back after it.
   * Frames that a stall cost are not made up.
   */
  public static HeadlessLoop atRate(double framesPerSecond) {
    if (!Double.isFinite(framesPerSecond) || framesPerSecond < LOWEST_RATE) {
      throw new IllegalArgumentException(
          "The rate is "
              + framesPerSecond
              + " frames a second. Give a finite rate of at least 0.000001.");
    }
    return new HeadlessLoop(Math.round(1e9 / framesPerSecond), false);
  }

  /** Runs one frame. */
  public static HeadlessLoop once() {
    return new HeadlessLoop(0, true);
  }

  @Override
  public void build(App app) {
    app.setRunner(this);
  }

  @Override
  public AppExit run(App app) {
    return run(app, LoopTimer.SYSTEM);
  }

  AppExit run(App app, LoopTimer timer) {
    long due = timer.nanoTime();
    long overslept = 0;
    while (app.exitRequest().isEmpty()) {
      if (Thread.currentThread().isInterrupted()) {
        return AppExit.ERROR;
      }
      long early = periodNanos == 0 ? 0 : due - timer.nanoTime();
      if (early > 0) {
        timer.nap(Math.min(early, LONGEST_NAP_NANOS));
        overslept = Math.max(0, Math.min(timer.nanoTime() - due, LONGEST_OVERSLEEP_NANOS));
      } else if (!app.update()) {
        timer.nap(IDLE_NANOS);
      } else if (once) {
        break;
      } else if (-early < periodNanos + overslept) {
        // Counting from the deadline keeps oversleeping from lowering the rate.
        due += periodNanos;
      } else {
        due += periodNanos - early;
        overslept = 0;
      }
    }
    return app.exitRequest().orElse(AppExit.SUCCESS);
  }
}
