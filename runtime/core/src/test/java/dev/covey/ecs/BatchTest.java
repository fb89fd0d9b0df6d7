package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Component;
import dev.covey.annotation.Lifecycle;
import dev.covey.annotation.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchTest {
  @Component
  record Serial(int number) {}

  @Component(storage = Storage.SPARSE_SET)
  record Stamp(String text) {}

  @Bundle
  record Parcel(Serial serial, Stamp stamp) {}

  private final World world = new World();
  private final Spawner<Parcel> parcels = world.spawner(Parcel.class);

  private static Parcel parcel(int number) {
    return new Parcel(new Serial(number), new Stamp("#" + number));
  }

  @Test
  void aBatchGivesTheWorldThatSingleSpawnsWould() {
    parcels.spawnBatch(2500, BatchTest::parcel);
    World oneByOne = new World();
    IntStream.range(0, 2500).forEach(i -> oneByOne.spawn(parcel(i)));
    assertThat(world.stateHash()).isEqualTo(oneByOne.stateHash());
  }

  @Test
  void aBatchKeepsWhatCameBeforeAFailureAndAllowsSpawnsWithinIt() {
    assertThatThrownBy(() ->
            parcels.spawnBatch(
                9,
                i -> {
                  if (i == 3) {
                    assertThat(world.get(parcels.spawn(parcel(99)), Stamp.class).text())
                        .isEqualTo("#99");
                  }
                  return i == 5 ? new Parcel(null, null) : parcel(i);
                }))
        .hasMessageContaining("Parcel.serial");
    assertThat(world.query(Serial.class)).map(Serial::number).containsExactly(0, 1, 2, 99, 3, 4);
  }

  @Test
  void despawnAllLogsRemovalsFollowsHierarchiesAndSparesTheDisabled() {
    RemovedComponents<Stamp> stamps = world.removed(Stamp.class);
    RemovedComponents<Serial> serials = world.removed(Serial.class);
    parcels.spawnBatch(10, BatchTest::parcel);
    Entity plain = parcels.spawn(parcel(10));
    Entity child = world.spawn(new ChildOf(world.spawn(new Serial(11))));
    Entity asleep = world.spawn(new Serial(12), new Disabled());

    assertThat(world.despawnAll(Filter.with(Serial.class))).isEqualTo(12);

    assertThat(List.of(plain, child, asleep))
        .map(world::isAlive)
        .containsExactly(false, false, true);
    assertThat(stamps.read()).hasSize(11);
    assertThat(serials.read()).hasSize(12);
    assertThat(world.has(world.spawn(), Stamp.class)).isFalse();
  }

  @Test
  void despawnAllRunsHooks() {
    List<Entity> told = new ArrayList<>();
    world.configure(Stamp.class).hook(Lifecycle.REMOVE, (deferred, entity) -> told.add(entity));
    parcels.spawnBatch(3, BatchTest::parcel);
    world.despawnAll();
    assertThat(told).hasSize(3);
    assertThat(world.entityCount()).isZero();
  }
}
