package dev.covey.benchmarks.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StructureWorkloadTest {
  @ParameterizedTest
  @EnumSource
  void systemsAndBatchesDoTheWholeJob(StructureWorkload.Contender contender) {
    AddRemoveTableCommands workload = new AddRemoveTableCommands();
    workload.contender = contender;
    workload.entities = 1000;
    workload.setUp();
    Population population = workload.population;

    population.addInSystem();
    assertThat(population.countMarked()).isEqualTo(1000);
    population.removeInSystem();
    assertThat(population.countMarked()).isZero();
    population.addInBatch();
    assertThat(population.countMarked()).isEqualTo(1000);
    population.removeInBatch();
    assertThat(population.countMarked()).isZero();
    assertThat(population.sumX()).isEqualTo(499_500f);

    population.addInSystem();
    population.replaceAllInSystems();
    population.shuffle();
    assertThat(population.countMarked()).isZero();
    assertThat(population.count()).isEqualTo(1000);
    assertThat(population.sumX()).isEqualTo(499_500f);
    workload.tearDown();
  }

  @ParameterizedTest
  @EnumSource
  void eachContenderDoesTheWholeJob(StructureWorkload.Contender contender) {
    for (StructureWorkload workload : List.of(new AddRemoveSparse(), new AddRemoveTable())) {
      workload.contender = contender;
      workload.entities = 1000;
      workload.setUp();
      Population population = workload.population;
      population.addToAll();
      assertThat(population.countMarked()).isEqualTo(1000);
      population.removeFromAll();
      assertThat(population.countMarked()).isZero();
      assertThat(population.sumX()).isEqualTo(499_500f);
      population.despawnAll();
      assertThat(population.count()).isZero();
      population.spawnAll();
      assertThat(population.count()).isEqualTo(1000);
      population.replaceAll();
      assertThat(population.count()).isEqualTo(1000);
      workload.tearDown();
    }
  }
}
