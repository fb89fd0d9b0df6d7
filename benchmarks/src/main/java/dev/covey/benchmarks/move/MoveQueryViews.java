package dev.covey.benchmarks.move;

/** As {@link MoveQueryRecord}, with a record that holds only views. */
public class MoveQueryViews extends MoveWorkload {
  public MoveQueryViews() {
    super(Scene.VIEWS_LOOP);
  }
}
