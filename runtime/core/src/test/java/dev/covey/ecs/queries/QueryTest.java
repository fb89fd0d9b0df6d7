package dev.covey.ecs.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Changed;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Layout;
import dev.covey.annotation.QueryData;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import dev.covey.app.App;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Mut;
import dev.covey.ecs.NoSuchComponentException;
import dev.covey.ecs.NoSuchEntityException;
import dev.covey.ecs.Populated;
import dev.covey.ecs.Query;
import dev.covey.ecs.Ref;
import dev.covey.ecs.Res;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.ScheduleLabel;
import dev.covey.ecs.Single;
import dev.covey.ecs.World;
import dev.covey.reflect.TypeKey;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryTest {
  @Component
  record Mass(int grams) {}

  @Component(storage = Storage.SPARSE_SET)
  record Charge(int volts) {}

  @Component(layout = Layout.REFERENCE)
  record Label(String text) {}

  @Component
  static final class Bag {
    int items;
  }

  @Component(immutable = true)
  record Serial(int number) {}

  @QueryData
  record Body(Entity entity, MassMut mass, Optional<Charge> charge) {}

  @Resource
  static final class Log {
    final List<Object> entries = new ArrayList<>();
    Query<Mass> kept;
  }

  static final class Only implements ScheduleLabel {}

  static final class Some implements ScheduleLabel {}

  static final class Keep implements ScheduleLabel {}

  static final class Borrow implements ScheduleLabel {}

  static final class Grow implements ScheduleLabel {}

  static final class Count implements ScheduleLabel {}

  @GameSystem(schedule = Only.class)
  static void only(Single<MassMut> mass, ResMut<Log> log) {
    mass.get().setGrams(7);
    log.get().entries.add(mass.entity());
  }

  @GameSystem(schedule = Some.class)
  static void some(@Changed(Mass.class) Populated<Mass> masses, ResMut<Log> log) {
    log.get().entries.add(masses.count());
  }

  @GameSystem(schedule = Keep.class)
  static void keep(Query<Mass> masses, ResMut<Log> log) {
    log.get().kept = masses;
  }

  @GameSystem(schedule = Borrow.class)
  static void borrow(Res<Log> log) {
    log.get().kept.count();
  }

  @GameSystem(schedule = Grow.class)
  static void grow(Query<MassMut> masses, Query<Charge> charges) {
    masses.forEachParallel(mass -> mass.setGrams(mass.grams() * 2 + charges.count()));
  }

  @GameSystem(schedule = Count.class)
  static void count(Entity entity, ResMut<Log> log) {
    log.get().entries.add(entity);
  }

  private final Log log = new Log();
  private final World world = newWorld();

  private World newWorld() {
    return new App().addPlugins(new QueryTestSystems()).insertResource(log).world();
  }

  @Test
  void aWorldQueriesEveryKindOfData() {
    Query<LabelMut> labels = world.query(LabelMut.class);
    Entity entity = world.spawn(new Mass(1), new Charge(2), new Label("a"), new Bag());
    Entity bare = world.spawn();
    Query<Mut<Bag>> bags = world.query(TypeKey.generic(Mut.class, TypeKey.of(Bag.class)));
    Query<Ref<Mass>> masses = world.query(TypeKey.generic(Ref.class, TypeKey.of(Mass.class)));

    labels.single().setText("b");
    bags.single().get().items = 3;
    world.query(ChargeMut.class).forEach(charge -> charge.setVolts(4));

    assertThat(world.query(Entity.class)).containsExactlyInAnyOrder(entity, bare);
    assertThat(world.query(Entity.class, Filter.without(Charge.class))).containsExactly(bare);
    assertThat(world.query(Charge.class)).containsExactly(new Charge(4));
    assertThat(world.query(LabelRef.class).get(entity).text()).isEqualTo("b");
    assertThat(world.get(entity, Bag.class).items).isEqualTo(3);
    assertThat(masses.single().get()).isEqualTo(new Mass(1));
  }

  @Test
  void whatIsNotQueryDataIsRefused() {
    assertThatThrownBy(() -> world.query(String.class)).hasMessageContaining("is not query data");
    assertThatThrownBy(() -> world.query(Mut.class)).hasMessageContaining("name one component");
  }

  @Test
  void looksUpOneOrSeveral() {
    Query<Mass> masses = world.query(Mass.class);
    assertThatThrownBy(masses::single).hasMessageContaining("0 matches");
    Entity first = world.spawn(new Mass(1));
    Entity second = world.spawn(new Mass(2));
    Entity bare = world.spawn();

    assertThat(masses.find(first)).contains(new Mass(1));
    assertThat(masses.find(bare)).isEmpty();
    assertThat(masses.getMany(second, first)).containsExactly(new Mass(2), new Mass(1));
    assertThatThrownBy(masses::single).hasMessageContaining("2 matches");
    assertThatThrownBy(() -> masses.getMany(first, second, first))
        .hasMessageContaining(first + " is given to getMany() twice");
    assertThatThrownBy(() -> masses.getMany(first, bare))
        .isInstanceOf(NoSuchComponentException.class);
    world.despawn(first);
    assertThat(masses.find(first)).isEmpty();
    assertThatThrownBy(() -> masses.get(first)).isInstanceOf(NoSuchEntityException.class);
  }

  @Test
  void visitsEachPairOnceAcrossTables() {
    world.spawn(new Mass(1));
    world.spawn(new Mass(2));
    world.spawn(new Mass(3), new Bag());
    List<Integer> pairs = new ArrayList<>();

    world.query(Mass.class).forEachPair((a, b) -> pairs.add(a.grams() * 10 + b.grams()));

    assertThat(pairs).containsExactly(12, 13, 23);
  }

  @Test
  void changingStructureInALoopIsLoud() {
    world.spawn(new Mass(1));
    world.spawn(new Mass(2));
    Query<Entity> all = world.query(Entity.class);

    assertThatThrownBy(() -> all.forEach(world::despawn))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThat(all).hasSize(1);
  }

  @Test
  void aSystemsQueryServesNoOtherWorld() {
    world.schedule(Keep.class).run();
    World other = newWorld();

    assertThatThrownBy(() -> other.schedule(Borrow.class).run())
        .hasMessageContainingAll("borrow", "keep", "another system or world");
  }

  @Test
  void singleSkipsUnlessExactlyOneMatches() {
    world.schedule(Only.class).run();
    Entity entity = world.spawn(new Mass(1));
    world.schedule(Only.class).run();
    world.spawn(new Mass(2), new Bag());
    world.schedule(Only.class).run();

    assertThat(log.entries).containsExactly(entity);
    assertThat(world.query(Mass.class)).containsExactly(new Mass(7), new Mass(2));
  }

  @Test
  void populatedSkipsWhileNothingMatches() {
    world.schedule(Some.class).run();
    world.spawn(new Mass(1));
    world.spawn(new Mass(2));
    world.schedule(Some.class).run();
    world.schedule(Some.class).run();

    assertThat(log.entries).containsExactly(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void aParallelLoopWritesEachRowOnce(int threads) {
    world.setThreads(threads);
    List<Entity> entities = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      entities.add(i % 3 == 0 ? world.spawn(new Mass(i), new Bag()) : world.spawn(new Mass(i)));
    }
    world.spawn(new Charge(1));
    Query<Mass> changed = world.query(Mass.class, Filter.changed(Mass.class));
    changed.forEach(mass -> {});

    world.schedule(Grow.class).run();

    assertThat(changed.count()).isEqualTo(5000);
    for (int i = 0; i < 5000; i++) {
      assertThat(world.get(entities.get(i), Mass.class).grams()).isEqualTo(i * 2 + 1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void aParallelLoopThrowsItsEarliestFailureAndCanRunAgain(int threads) {
    world.setThreads(threads);
    for (int i = 0; i < 5000; i++) {
      world.spawn(new Mass(i));
    }
    Query<Mass> masses = world.query(Mass.class);
    AtomicInteger visits = new AtomicInteger();

    assertThatThrownBy(() ->
            masses.forEachParallel(mass -> {
              if (mass.grams() >= 2000) {
                throw new IllegalStateException("at " + mass.grams());
              }
            }))
        .hasMessage("at 2000");
    masses.forEachParallel(mass -> visits.incrementAndGet());
    assertThat(visits).hasValue(5000);
  }

  @Test
  void disabledEntitiesAreHiddenUnlessAskedAbout() {
    Entity active = world.spawn(new Mass(1));
    Entity off = world.spawn(new Mass(2), new Disabled());
    int disabled = world.componentId(Disabled.class);

    world.schedule(Count.class).run();

    assertThat(log.entries).containsExactly(active);
    assertThat(world.query(Entity.class)).containsExactly(active);
    assertThat(world.query(Mass.class).contains(off)).isFalse();
    assertThat(world.query(Entity.class, Filter.with(Disabled.class))).containsExactly(off);
    assertThat(world.query(Entity.class, Filter.allow(Disabled.class))).contains(active, off);
    assertThat(world.queryBuilder().optional(disabled).build()).hasSize(2);
    assertThat(world.get(off, Mass.class)).isEqualTo(new Mass(2));
  }

  @Test
  void aWorldQueriesRowsOfSeveralTerms() {
    Entity charged = world.spawn(new Mass(1), new Charge(5));
    Entity neutral = world.spawn(new Mass(2));
    Query<Body> bodies = world.query(Body.class);

    bodies.forEach(body -> body.charge().ifPresent(charge -> body.mass().setGrams(charge.volts())));

    assertThat(bodies).extracting(Body::entity).containsExactly(charged, neutral);
    assertThat(world.query(Mass.class)).containsExactly(new Mass(5), new Mass(2));
  }

  @Test
  void aNewDisablingTypeHidesOnlyFromLaterQueries() {
    Entity charged = world.spawn(new Charge(1));
    Entity both = world.spawn(new Charge(1), new Disabled());
    Query<Entity> earlier = world.query(Entity.class);

    world.configure(Charge.class).disabling();

    assertThat(earlier).containsExactly(charged);
    assertThat(world.query(Entity.class)).isEmpty();
    assertThat(world.query(Entity.class, Filter.allow(Disabled.class))).isEmpty();
    assertThat(world.query(Entity.class, Filter.with(Disabled.class), Filter.allow(Charge.class)))
        .containsExactly(both);
  }

  @Test
  void noQueryWritesAnImmutableComponent() {
    world.spawn(new Serial(1));
    TypeKey<Mut<Serial>> writer = TypeKey.generic(Mut.class, TypeKey.of(Serial.class));

    assertThatThrownBy(() -> world.query(writer)).hasMessageContaining("Serial is immutable");
    assertThatThrownBy(() -> world.queryBuilder().write(world.componentId(Serial.class)))
        .hasMessageContaining("Serial is immutable");
    assertThat(world.query(SerialRef.class).single().number()).isEqualTo(1);
  }
}
