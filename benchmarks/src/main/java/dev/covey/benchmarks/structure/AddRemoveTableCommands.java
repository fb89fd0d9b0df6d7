package dev.covey.benchmarks.structure;

import org.openjdk.jmh.annotations.Benchmark;

/** As {@link AddRemoveTable}, but Covey's systems queue the changes with {@code Commands}. */
public class AddRemoveTableCommands extends StructureWorkload {
  public AddRemoveTableCommands() {
    super(false);
  }

  @Benchmark
  public void frame() {
    population.addInSystem();
    population.removeInSystem();
  }
}
