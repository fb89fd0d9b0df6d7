package dev.covey.benchmarks.move;

/**
 * As {@link Move}, with a per-entity method that is too large to inline in each library. No mover
 * reaches its limits, so the arrays, which stay the floor, do not test them.
 */
public class MoveNotInlined extends MoveWorkload {
  public MoveNotInlined() {
    super(Scene.NOT_INLINED);
  }
}
