package dev.covey.benchmarks.move;

/** As {@link MoveQueryViews}, with {@code forEach} in place of a {@code for} loop. */
public class MoveQueryViewsForEach extends MoveWorkload {
  public MoveQueryViewsForEach() {
    super(Scene.VIEWS_FOR_EACH);
  }
}
