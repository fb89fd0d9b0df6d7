package dev.covey.benchmarks.move;

/** As {@link MoveQueryRecord}, with {@code forEach} in place of a {@code for} loop. */
public class MoveQueryRecordForEach extends MoveWorkload {
  public MoveQueryRecordForEach() {
    super(Scene.RECORD_FOR_EACH);
  }
}
