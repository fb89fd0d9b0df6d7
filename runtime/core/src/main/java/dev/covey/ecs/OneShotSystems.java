package dev.covey.ecs;

import org.jspecify.annotations.Nullable;

/**
 * Runs systems outside any schedule, on the caller's thread.
 *
 * <p>A run applies the system's commands before it returns. It returns null if the system has no
 * result, or was skipped by a condition or a parameter. If the system fails, its commands are
 * dropped and the caller gets a {@link SystemException}.
 */
public interface OneShotSystems {
  /** Keeps a new copy of the system, with locals and change ticks of its own. */
  <I, O> SystemId<I, O> register(SystemDescriptor<I, O> system);

  /** Drops a registered system, and returns whether this world had it. */
  boolean unregister(SystemId<?, ?> id);

  /** Whether the system is registered with this world. */
  boolean contains(SystemId<?, ?> id);

  /**
   * Runs a registered system.
   *
   * @throws IllegalArgumentException if it is not registered with this world
   * @throws IllegalStateException if it is running already
   */
  <O> @Nullable O run(SystemId<Void, O> id);

  /** As {@link #run(SystemId)}, with an input. */
  <I, O> @Nullable O run(SystemId<I, O> id, I input);

  /**
   * Runs the world's one cached copy of the system, which keeps its locals and change ticks. The
   * copy has the conditions that it was first given with.
   *
   * @throws IllegalArgumentException if the copy was made for another object or capturing function
   * @throws IllegalStateException if it is running already
   */
  <O> @Nullable O runCached(SystemDescriptor<Void, O> system);

  /** As {@link #runCached(SystemDescriptor)}, with an input. */
  <I, O> @Nullable O runCached(SystemDescriptor<I, O> system, I input);

  /** Drops the cached copy of the system, and returns whether there was one. */
  boolean forgetCached(SystemDescriptor<?, ?> system);

  /** Runs a fresh copy of the system, to which everything is new, and drops it. */
  <O> @Nullable O runOnce(SystemDescriptor<Void, O> system);

  /** As {@link #runOnce(SystemDescriptor)}, with an input. */
  <I, O> @Nullable O runOnce(SystemDescriptor<I, O> system, I input);
}
