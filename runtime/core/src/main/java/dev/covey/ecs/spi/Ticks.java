package dev.covey.ecs.spi;

/** The span of time that one run of a system sees as new. Ticks are unsigned and wrap around. */
public final class Ticks {
  /** After this many ticks, all stored ones are checked for age. */
  public static final int CHECK_INTERVAL = 518_400_000;

  /** The unsigned age to which stored ticks are held, so that none wraps around and seems new. */
  public static final int MAX_AGE = -2 * CHECK_INTERVAL;

  private int thisRun;
  private int lastRun;
  private boolean hasRun;
  private boolean finished;

  /** The unsigned age below which a tick is new, offset so that it compares as signed. */
  private int window = Integer.MAX_VALUE;

  /** Starts as a system that has never run, to which everything is new. */
  public Ticks() {}

  /** Begins a run at {@code tick}. */
  public void start(int tick) {
    thisRun = tick;
    finished = false;
    if (hasRun) {
      window = tick - clamp(lastRun, tick) + Integer.MIN_VALUE;
    }
  }

  /** Ends the run, so that what it saw is not new to the next. */
  public void finish() {
    lastRun = thisRun;
    hasRun = true;
    finished = true;
  }

  /** Whether a run has ended and no other has begun. */
  public boolean isFinished() {
    return finished;
  }

  /** Begins a run at {@code tick} to which all after {@code since} is new. */
  public void span(int since, int tick) {
    lastRun = since;
    hasRun = true;
    start(tick);
  }

  /** Moves this run on to a later tick. What was new stays new. */
  public void extendTo(int tick) {
    if (tick != thisRun) {
      start(tick);
    }
  }

  /** The tick that this run's writes get. */
  public int now() {
    return thisRun;
  }

  /** Whether {@code tick} lies after the last run. */
  public boolean isNew(int tick) {
    return thisRun - tick + Integer.MIN_VALUE < window;
  }

  /** Holds the last run to the greatest age. */
  public void clampTo(int now) {
    lastRun = clamp(lastRun, now);
  }

  /** The tick, or the oldest allowed one if it is older than that. */
  public static int clamp(int tick, int now) {
    return Integer.compareUnsigned(now - tick, MAX_AGE) > 0 ? now - MAX_AGE : tick;
  }
}
