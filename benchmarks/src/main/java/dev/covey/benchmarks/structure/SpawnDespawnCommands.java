package dev.covey.benchmarks.structure;

import org.openjdk.jmh.annotations.Benchmark;

/** As {@link SpawnDespawn}, but Covey's systems queue the changes with {@code Commands}. */
public class SpawnDespawnCommands extends StructureWorkload {
  public SpawnDespawnCommands() {
    super(false);
  }

  @Benchmark
  public void frame() {
    population.replaceAllInSystems();
  }
}
