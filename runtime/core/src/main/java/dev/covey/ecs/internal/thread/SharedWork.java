package dev.covey.ecs.internal.thread;

/**
 * Work in numbered pieces that several threads share. All but {@link #execute} run under a lock.
 */
public abstract class SharedWork {
  public static final int NONE = -1;

  /** Takes a piece below {@code limit} that this thread can start now, or returns {@link #NONE}. */
  public abstract int claim(int limit);

  /** Does a piece. It must not throw. */
  public abstract void execute(int piece);

  /** Notes that a piece is done. */
  public abstract void finish(int piece);

  /** Whether every piece below {@code limit} is done. */
  public abstract boolean isDone(int limit);
}
