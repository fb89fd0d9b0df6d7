package dev.covey.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The settings that all workloads share. A subclass is found by JMH and becomes a group of rows in
 * the table. Its contenders are the values of its parameter {@code contender} or, without one, its
 * benchmark methods; the others are compared with the one called {@code covey}, in either case.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public abstract class Workload {
  /**
   * Squeezes out the set-up's garbage, as a long-running game's collections would. Left between a
   * peer's objects, it would cost that peer cache misses.
   */
  @Setup(Level.Iteration)
  public void compactHeap() {
    System.gc();
  }
}
