package dev.covey.benchmarks.structure;

import org.openjdk.jmh.annotations.Benchmark;

/** As {@link AddRemoveTable}, with Covey's batch methods. The peers have none. */
public class AddRemoveTableBatch extends StructureWorkload {
  public AddRemoveTableBatch() {
    super(false);
  }

  @Benchmark
  public void frame() {
    population.addInBatch();
    population.removeInBatch();
  }
}
