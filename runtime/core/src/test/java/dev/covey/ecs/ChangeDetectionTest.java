package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Changed;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.ecs.internal.Clock;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.Ticks;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangeDetectionTest {
  @Component
  record Petrol(int litres) {}

  @Component
  record Parked() {}

  @Resource
  record Price(int cents) {}

  @Resource
  record Seen(List<String> entries) {}

  static final class Watch implements ScheduleLabel {}

  static final class WatchPrice implements ScheduleLabel {}

  static final class Direct implements ScheduleLabel {}

  static final class Deferred implements ScheduleLabel {}

  static final class WhenParked implements ScheduleLabel {}

  static final class Idle implements ScheduleLabel {}

  @GameSystem(schedule = Watch.class)
  @Changed(Petrol.class)
  static void watch(PetrolRef petrol, ResMut<Seen> seen) {
    seen.get().entries().add((petrol.isAdded() ? "added " : "changed ") + petrol.litres());
  }

  @GameSystem(schedule = WatchPrice.class)
  static void watchPrice(Res<Price> price, ResMut<Seen> seen) {
    if (price.isChanged()) {
      seen.get().entries().add((price.isAdded() ? "added " : "changed ") + price.get().cents());
    }
  }

  @GameSystem(schedule = Direct.class)
  @Changed(Petrol.class)
  static void direct(PetrolMut petrol) {
    petrol.setLitres(petrol.litres() + 1);
  }

  @GameSystem(schedule = Deferred.class)
  @Changed(Petrol.class)
  static void deferred(Entity entity, Petrol petrol, Commands commands) {
    commands.entity(entity).insert(new Petrol(petrol.litres() + 1));
  }

  @GameSystem(schedule = WhenParked.class)
  static void whenParked(
      Single<Parked> parked, @Changed(Petrol.class) Query<Petrol> petrols, ResMut<Seen> seen) {
    petrols.forEach(petrol -> seen.get().entries().add("changed " + petrol.litres()));
  }

  @GameSystem(schedule = Idle.class)
  static void idle() {}

  private final Seen seen = new Seen(new ArrayList<>());
  private final World world =
      new App().addPlugins(new ChangeDetectionTestSystems()).insertResource(seen).world();
  private final Entity car = world.spawn(new Petrol(1));

  private List<String> run(Class<? extends ScheduleLabel> label) {
    seen.entries().clear();
    world.schedule(label).run();
    return List.copyOf(seen.entries());
  }

  private void age(int intervals) {
    for (int i = 0; i < intervals; i++) {
      Clock.skip(world.core, Ticks.CHECK_INTERVAL);
      run(Idle.class);
    }
  }

  @Test
  void allIsNewAtFirstAndReinsertingOnlyChanges() {
    assertThat(run(Watch.class)).containsExactly("added 1");
    assertThat(run(Watch.class)).isEmpty();
    world.insert(car, new Parked());
    assertThat(run(Watch.class)).isEmpty();
    world.insert(car, new Petrol(1));
    assertThat(run(Watch.class)).containsExactly("changed 1");
  }

  @Test
  void aSystemSeesItsCommandsButNotItsOwnWrites() {
    run(Direct.class);
    run(Direct.class);
    assertThat(world.get(car, Petrol.class).litres()).isEqualTo(2);
    run(Deferred.class);
    run(Deferred.class);
    assertThat(world.get(car, Petrol.class).litres()).isEqualTo(4);
  }

  @Test
  void aSkippedSystemMissesNothing() {
    world.insert(car, new Parked());
    run(WhenParked.class);
    world.remove(car, Parked.class);
    world.insert(car, new Petrol(2));
    assertThat(run(WhenParked.class)).isEmpty();
    world.insert(car, new Parked());
    assertThat(run(WhenParked.class)).containsExactly("changed 2");
  }

  @Test
  void equalAndUnmarkedWritesAreNoChanges() {
    Query<PetrolMut> petrols = world.query(PetrolMut.class);
    run(Watch.class);

    assertThat(petrols.get(car).setIfDifferent(new Petrol(1))).isFalse();
    petrols.get(car).setUnmarked(new Petrol(2));
    assertThat(run(Watch.class)).isEmpty();
    assertThat(world.get(car, Petrol.class).litres()).isEqualTo(2);
    assertThat(petrols.get(car).setIfDifferent(new Petrol(3))).isTrue();
    assertThat(run(Watch.class)).containsExactly("changed 3");
  }

  @Test
  void resourcesFollowTheSameRules() {
    world.insertResource(new Price(1));
    ResMut<Price> price = world.resourceMut(Price.class);
    assertThat(run(WatchPrice.class)).containsExactly("added 1");

    assertThat(price.setIfDifferent(new Price(1))).isFalse();
    price.setUnmarked(new Price(2));
    assertThat(run(WatchPrice.class)).isEmpty();
    assertThat(price.setIfDifferent(new Price(3))).isTrue();
    assertThat(run(WatchPrice.class)).containsExactly("changed 3");
    for (int i = 0; i < 20; i++) {
      age(1);
      assertThat(run(WatchPrice.class)).isEmpty();
    }
  }

  @Test
  void oldChangesStayOldAsTicksWrapAround() {
    Entity busy = world.spawn(new Petrol(0));
    run(Watch.class);
    for (int i = 0; i < 20; i++) {
      world.query(PetrolMut.class).get(busy).setLitres(100 + i);
      age(1);
      assertThat(run(Watch.class)).containsExactly("changed " + (100 + i));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 9, 17})
  void aReaderThatSleptThroughAWrapSeesOnlyRecentChanges(int intervals) {
    Entity busy = world.spawn(new Petrol(0));
    Query<Entity> changed = world.query(Entity.class, Filter.changed(Petrol.class));
    assertThat(entities(changed)).hasSize(2);
    run(Watch.class);

    age(intervals - 3);
    world.insert(busy, new Petrol(5));
    age(3);

    assertThat(run(Watch.class)).containsExactly("changed 5");
    assertThat(entities(changed)).containsExactly(busy);
  }

  @Test
  void aColumnThatNobodyWroteIsSkippedUnread() {
    Query<Entity> changed = world.query(Entity.class, Filter.changed(Petrol.class));
    entities(changed);
    Column<Petrol> column = Clock.columnOf(world.core, car, Petrol.class);

    // Only a look at the row could find this tick, since the column is not told of it.
    column.changedTicks()[0] = world.core.clock().tick();

    assertThat(changed.contains(car)).isTrue();
    assertThat(entities(changed)).isEmpty();
  }

  @Test
  void onlyLoopsConsumeAWorldQuerysChanges() {
    Query<Entity> changed = world.query(Entity.class, Filter.changed(Petrol.class));

    assertThat(changed.count()).isEqualTo(1);
    assertThat(changed.single()).isEqualTo(car);
    assertThat(entities(changed)).containsExactly(car);
    assertThat(changed.isEmpty()).isTrue();
    run(Direct.class);
    assertThat(entities(changed)).containsExactly(car);
  }

  @Test
  void aNestedLoopLeavesTheOuterOneAlone() {
    Entity van = world.spawn(new Petrol(2), new Parked());
    Query<Entity> changed = world.query(Entity.class, Filter.changed(Petrol.class));
    List<Entity> visited = new ArrayList<>();

    for (Entity entity : changed) {
      assertThat(entities(changed)).isEmpty();
      visited.add(entity);
    }

    assertThat(visited).containsExactly(car, van);
  }

  @Test
  void systemsRunFromALoopSeeItsLaterWrites() {
    world.spawn(new Petrol(2));
    run(Watch.class);

    for (PetrolMut petrol : world.query(PetrolMut.class)) {
      petrol.setLitres(petrol.litres() * 10);
      assertThat(run(Watch.class)).containsExactly("changed " + petrol.litres());
    }
  }

  private static List<Entity> entities(Query<Entity> query) {
    List<Entity> entities = new ArrayList<>();
    query.forEach(entities::add);
    return entities;
  }
}
