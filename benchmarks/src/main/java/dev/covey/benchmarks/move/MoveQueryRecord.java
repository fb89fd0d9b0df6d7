package dev.covey.benchmarks.move;

/** As {@link MoveQuery}, with a record of a view and a value in place of an interface. */
public class MoveQueryRecord extends MoveWorkload {
  public MoveQueryRecord() {
    super(Scene.RECORD_LOOP);
  }
}
