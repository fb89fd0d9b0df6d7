package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Lifecycle;
import dev.covey.annotation.Require;
import dev.covey.annotation.Storage;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class SpawnerTest {
  @Component
  @Require(Name.class)
  record Place(float x, Entity near) {}

  @Component(storage = Storage.SPARSE_SET, layout = Layout.INTERLEAVED)
  record Charge(int amount) {}

  @Component
  static final class Cargo {}

  @Bundle
  record Hull(Charge charge, Cargo cargo) {}

  @Bundle
  record Ship(Place place, Hull hull) {}

  private final World world = new World();

  private static Ship ship(int number) {
    return new Ship(
        new Place(number, Entity.fromBits(0)), new Hull(new Charge(number), new Cargo()));
  }

  @GameSystem
  static void launch(Spawner<Ship> ships, Commands commands) {
    commands.entity(ships.spawn(ship(-1))).despawn();
    ships.spawnBatch(100, SpawnerTest::ship);
  }

  @Test
  void aNestedBundleIsInsertedAndRemovedWhole() {
    Entity entity = world.spawn(ship(1));
    assertThat(world.componentTypes(entity))
        .containsExactlyInAnyOrder(Place.class, Charge.class, Cargo.class, Name.class);
    world.remove(entity, Cargo.class);
    assertThat(world.remove(entity, Ship.class)).isTrue();
    assertThat(world.componentTypes(entity)).containsExactly(Name.class);
  }

  @Test
  void e4AComponentGivenTwiceIsRefused() {
    assertThatThrownBy(() -> world.spawn(ship(1), new Charge(2)))
        .hasMessageContaining("Charge is given twice");
    assertThat(world.entityCount()).isZero();
  }

  @Test
  void aSpawnerKeepsValuesAndRunsHooksThatUseIt() {
    Spawner<Ship> ships = world.spawner(Ship.class);
    world
        .configure(Charge.class)
        .hook(
            Lifecycle.ADD,
            (w, entity) -> {
              if (w.get(entity, Charge.class).amount() == 0) {
                w.commands().queue(_ -> ships.spawn(ship(9)));
              }
            });
    ships.spawnBatch(2, SpawnerTest::ship);
    ships.spawnBatch(List.of(ship(5)));
    assertThat(world.query(Place.class)).extracting(Place::x).containsExactly(0f, 9f, 1f, 5f);
    assertThat(world.query(Name.class).count()).isEqualTo(4);
  }

  @Test
  void aSystemsSpawnerKeepsItsPlaceAmongCommandsOnEveryRun() {
    world.systems().runCached(SpawnerTestSystems.launch());
    world.systems().runCached(SpawnerTestSystems.launch());
    assertThat(world.query(Charge.class))
        .extracting(Charge::amount)
        .containsExactlyElementsOf(IntStream.range(0, 200).map(i -> i % 100).boxed().toList());
  }

  @Test
  void badInputIsNamedAndSpawnsNothing() {
    Spawner<Ship> ships = world.spawner(Ship.class);
    Ship noCargo = new Ship(ship(1).place(), new Hull(new Charge(1), null));
    Ship noHull = new Ship(ship(1).place(), null);
    SoftAssertions.assertSoftly(softly -> {
      softly
          .assertThatThrownBy(() -> ships.spawn(noCargo))
          .hasMessageContainingAll("cargo", "null");
      softly
          .assertThatThrownBy(() -> world.spawn(noCargo))
          .hasMessageContainingAll("cargo", "null");
      softly.assertThatThrownBy(() -> ships.spawn(noHull)).hasMessageContainingAll("hull", "null");
      softly
          .assertThatThrownBy(() -> ships.spawnBatch(-1, SpawnerTest::ship))
          .hasMessageContaining("-1");
      softly.assertThatThrownBy(() -> world.spawner(Place.class)).hasMessageContaining("Bundle");
    });
    assertThat(world.entityCount()).isZero();
  }

  @Test
  void aMutFollowsItsEntityAndRefusesNull() {
    Entity entity = world.spawn(ship(1));
    Mut<Place> place = world.mut(entity, Place.class);
    assertThatThrownBy(() -> world.mut(entity, Cargo.class).set(null))
        .hasMessageContaining("Cargo");
    world.remove(entity, Cargo.class);
    assertThat(place.setIfDifferent(ship(2).place())).isTrue();
    assertThat(place.setIfDifferent(ship(2).place())).isFalse();
    world.despawn(entity);
    assertThatThrownBy(place::get).isInstanceOf(NoSuchEntityException.class);
  }

  @Test
  void theGeneratedSpawnerTakesComponents() {
    Ship ship = ship(3);
    SpawnerTest_Ship_Spawner ships = SpawnerTest_Ship_Spawner.of(world.spawner(Ship.class));
    Entity entity = ships.spawn(ship.place(), ship.hull().charge(), ship.hull().cargo());
    assertThat(world.get(entity, Place.class)).isEqualTo(ship.place());
    assertThat(world.get(entity, Charge.class)).isEqualTo(ship.hull().charge());
    assertThatThrownBy(() -> ships.spawn(ship.place(), null, ship.hull().cargo()))
        .hasMessageContaining("Ship.hull.charge is null");
    assertThat(world.entityCount()).isEqualTo(1);
  }
}
