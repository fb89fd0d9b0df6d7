package dev.covey.benchmarks.move;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.covey.benchmarks.move.MoveWorkload.Contender;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MoveWorkloadTest {
  private static final int ENTITIES = 1_003;

  private record State(Set<Xyz> positions, Set<Integer> gauges) {}

  @ParameterizedTest
  @EnumSource(names = "ARRAYS", mode = EnumSource.Mode.EXCLUDE)
  void contenderComputesWhatTheArraysDo(Contender contender) {
    for (MoveWorkload workload :
        List.of(
            new Move(),
            new MoveCrowded(),
            new MoveQuery(),
            new MoveQueryForEach(),
            new MoveQueryRecord(),
            new MoveQueryRecordForEach(),
            new MoveQueryViews(),
            new MoveQueryViewsForEach(),
            new MoveColumns(),
            new MoveFragmented(),
            new MoveNotInlined())) {
      State expected = after(5, workload, Contender.ARRAYS);
      assertThat(expected.positions()).hasSize(ENTITIES);
      assertThat(after(5, workload, contender))
          .as(workload.getClass().getSimpleName())
          .isEqualTo(expected);
    }
  }

  @Test
  void arraysMoveByVelocityTimesTime() {
    Simulation arrays = new ArraysSimulation(Scene.ALONE, 1);
    arrays.addMover(new Xyz(1, 2, 3), new Xyz(60, 120, -180), 0);
    arrays.update();
    Xyz at = arrays.positions().get(0);
    assertThat(new float[] {at.x(), at.y(), at.z()})
        .containsExactly(new float[] {2, 4, 0}, within(1e-5f));
  }

  @Test
  void theCrowdWorksInEveryFrame() {
    assertThat(after(2, new MoveCrowded(), Contender.ARRAYS).gauges())
        .hasSize(Scene.BYSTANDERS)
        .doesNotContainAnyElementsOf(after(1, new MoveCrowded(), Contender.ARRAYS).gauges());
  }

  private static State after(int frames, MoveWorkload workload, Contender contender) {
    workload.contender = contender;
    workload.entities = ENTITIES;
    workload.setUp();
    try {
      for (int i = 0; i < frames; i++) {
        workload.frame();
      }
      return new State(
          Set.copyOf(workload.simulation.positions()),
          Set.copyOf(workload.simulation.firstGauges()));
    } finally {
      workload.tearDown();
    }
  }
}
