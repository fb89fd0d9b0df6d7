package dev.covey.ecs;

/** A deferred change to a world. */
@FunctionalInterface
public interface Command {
  /** Makes the change. */
  void apply(World world);
}
