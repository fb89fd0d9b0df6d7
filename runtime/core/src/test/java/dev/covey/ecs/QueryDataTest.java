package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Allow;
import dev.covey.annotation.Changed;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Or;
import dev.covey.annotation.QueryData;
import dev.covey.annotation.QueryFilter;
import dev.covey.annotation.Storage;
import dev.covey.annotation.Where;
import dev.covey.annotation.With;
import dev.covey.annotation.Without;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class QueryDataTest {
  @Component
  record Kerosene(int litres) {}

  @Component(layout = Layout.INTERLEAVED)
  record Freight(int tonnes) {}

  @Component(storage = Storage.SPARSE_SET)
  record Thruster(int factor) {}

  @Component
  record Berthed() {}

  @QueryData
  record Ship(Entity id, KeroseneMut fuel, Optional<Freight> cargo, Has<Thruster> boosted) {}

  @QueryData
  @Without(Berthed.class)
  record Drive(Kerosene fuel, Thruster boost) {}

  @QueryData
  record Listing(NameOrEntity label, Optional<Drive> drive) {}

  @QueryData(anyOf = true)
  record Extras(Optional<Freight> cargo, Optional<Thruster> boost) {}

  @QueryFilter
  @With(Freight.class)
  @Without(Berthed.class)
  interface Hauling {}

  @QueryFilter(anyOf = true)
  @Where(Hauling.class)
  @With(Thruster.class)
  interface Busy {}

  private final World world = new World();

  @GameSystem(manual = true)
  static void burn(Ship ship, Optional<ThrusterMut> boost, Optional<Berthed> docked) {
    if (docked.isEmpty()) {
      ship.fuel().setLitres(ship.fuel().litres() - ship.cargo().map(Freight::tonnes).orElse(1));
    }
    assertThat(ship.boosted().present()).isEqualTo(boost.isPresent());
    boost.ifPresent(each -> each.setFactor(each.factor() - 1));
  }

  @GameSystem(manual = true)
  static List<String> listings(Query<Listing> ships) {
    return texts(ships, ship -> ship.label() + " " + ship.drive().isPresent());
  }

  @GameSystem(manual = true)
  static List<Extras> extras(Query<Extras> query) {
    return all(query);
  }

  @GameSystem(manual = true)
  static List<Entity> busy(@Where(Busy.class) Query<Entity> query) {
    return all(query);
  }

  @GameSystem(manual = true)
  static List<Entity> news(
      @Or(changed = Kerosene.class, added = Thruster.class)
          @Or(without = Berthed.class, where = Busy.class)
          Query<Entity> query) {
    return all(query);
  }

  @GameSystem(manual = true)
  static List<Integer> visible(
      Query<Kerosene> plain,
      @Allow(Disabled.class) Query<Kerosene> allowed,
      Query<Has<Disabled>> asked,
      Query<Optional<Disabled>> optional) {
    return List.of(plain.count(), allowed.count(), asked.count(), optional.count());
  }

  @GameSystem(manual = true, parallel = true)
  static void refuel(KeroseneMut fuel, Optional<FreightMut> cargo) {
    fuel.setLitres(fuel.litres() + 1);
    if (cargo.isPresent() && cargo.get().tonnes() % 2 == 0) {
      cargo.get().setTonnes(-1);
    }
  }

  @GameSystem(manual = true)
  static List<Integer> changes(
      @Changed(Kerosene.class) Query<Entity> fuel, @Changed(Freight.class) Query<Entity> cargo) {
    return List.of(fuel.count(), cargo.count());
  }

  private static <T> List<T> all(Query<T> query) {
    List<T> found = new ArrayList<>();
    query.forEach(found::add);
    return found;
  }

  private static <T> List<String> texts(Query<T> query, Function<T, String> text) {
    return all(query).stream().map(text).toList();
  }

  @Test
  void aLoopFetchesRecordsAndOptionalTerms() {
    Entity light = world.spawn(new Kerosene(10));
    Entity heavy = world.spawn(new Kerosene(10), new Freight(4), new Thruster(3));
    Entity docked = world.spawn(new Kerosene(10), new Berthed(), new Thruster(7));
    world.spawn(new Freight(1));

    world.systems().runCached(QueryDataTestSystems.burn());

    assertThat(
            Stream.of(light, heavy, docked).map(ship -> world.get(ship, Kerosene.class).litres()))
        .containsExactly(9, 6, 10);
    assertThat(Stream.of(heavy, docked).map(ship -> world.get(ship, Thruster.class).factor()))
        .containsExactly(2, 6);
  }

  @Test
  void anOptionalRecordNeedsItsTermsAndItsFilters() {
    world.spawn(new Name("Swift"), new Kerosene(1), new Thruster(1));
    world.spawn(new Name("Moored"), new Kerosene(1), new Thruster(1), new Berthed());
    Entity unnamed = world.spawn(new Kerosene(1));

    assertThat(world.systems().runCached(QueryDataTestSystems.listings()))
        .containsExactlyInAnyOrder("Swift true", "Moored false", unnamed + " false");
  }

  @Test
  void anyOfNeedsOneTerm() {
    world.spawn(new Kerosene(1));
    world.spawn(new Kerosene(1), new Thruster(2));
    world.spawn(new Freight(3));

    assertThat(world.systems().runCached(QueryDataTestSystems.extras()))
        .containsExactlyInAnyOrder(
            new Extras(Optional.empty(), Optional.of(new Thruster(2))),
            new Extras(Optional.of(new Freight(3)), Optional.empty()));
  }

  @Test
  void filterTypesNest() {
    Entity hauling = world.spawn(new Freight(1));
    Entity boosted = world.spawn(new Berthed(), new Thruster(1));
    world.spawn(new Freight(1), new Berthed());
    world.spawn(new Kerosene(1));

    assertThat(world.systems().runCached(QueryDataTestSystems.busy()))
        .containsExactlyInAnyOrder(hauling, boosted);
  }

  @Test
  void everyOrMustHold() {
    Entity first = world.spawn(new Kerosene(1));
    Entity second = world.spawn(new Kerosene(1), new Berthed());
    assertThat(world.systems().runCached(QueryDataTestSystems.news())).containsExactly(first);

    world.insert(second, new Thruster(1));
    assertThat(world.systems().runCached(QueryDataTestSystems.news())).containsExactly(second);
    assertThat(world.systems().runCached(QueryDataTestSystems.news())).isEmpty();
  }

  @Test
  @DisplayName("D1: Allow, Has and Optional reveal disabled entities")
  void namingDisabledRevealsIt() {
    world.spawn(new Kerosene(1));
    world.spawn(new Kerosene(1), new Disabled());

    assertThat(world.systems().runCached(QueryDataTestSystems.visible()))
        .containsExactly(1, 2, 2, 2);
  }

  @Test
  void aWorldQueriesARecordOutsideAnySystem() {
    Entity flying = world.spawn(new Kerosene(5), new Thruster(2));
    world.spawn(new Kerosene(6), new Thruster(3), new Berthed());

    world.query(Ship.class).get(flying).fuel().setLitres(8);

    assertThat(all(world.query(Drive.class)))
        .containsExactly(new Drive(new Kerosene(8), new Thruster(2)));
  }

  @Test
  void aParallelLoopWritesAndMarksExactlyItsRows() {
    world.setThreads(4);
    int count = 50_000;
    List<Entity> ships = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ships.add(world.spawn(new Kerosene(i), new Freight(i)));
    }
    world.systems().runCached(QueryDataTestSystems.changes());

    world.systems().runCached(QueryDataTestSystems.refuel());

    assertThat(ships.stream().map(ship -> world.get(ship, Kerosene.class).litres()).toList())
        .isEqualTo(IntStream.rangeClosed(1, count).boxed().toList());
    assertThat(world.systems().runCached(QueryDataTestSystems.changes()))
        .containsExactly(count, count / 2);
  }
}
