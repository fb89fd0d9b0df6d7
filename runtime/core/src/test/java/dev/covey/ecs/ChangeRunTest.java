package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Observes;
import dev.covey.annotation.Storage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs of like commands, and batches, must leave the world as single changes do. */
class ChangeRunTest {
  @Component
  record Lean(float x, int n) {}

  @Component
  record Motley(long n, String text) {}

  @Component(layout = Layout.INTERLEAVED)
  record Woven(float x, float y) {}

  @Component(layout = Layout.REFERENCE)
  record Intact(int n) {}

  @Component
  record Unmarked() {}

  @Component(storage = Storage.SPARSE_SET)
  record Seldom(int n) {}

  @Component
  record Noticed(int n) {}

  @Bundle
  record Twosome(Lean flat, Motley mixed) {}

  private static final List<IntFunction<Object>> VALUES =
      List.of(
          n -> new Lean(n, -n),
          n -> new Motley(n, "m" + n),
          n -> new Woven(n, n + 1),
          Intact::new,
          n -> new Unmarked(),
          Seldom::new,
          Noticed::new,
          n -> new Twosome(new Lean(n, n), new Motley(n, "p")));
  private static final List<Class<?>> TYPES =
      List.of(
          Lean.class,
          Motley.class,
          Woven.class,
          Intact.class,
          Unmarked.class,
          Seldom.class,
          Noticed.class);

  enum Way {
    SINGLY,
    COMMANDS,
    BATCHES
  }

  /** One of the worlds that are compared, with all that its users could see. */
  static final class Subject {
    final Way way;
    final World world = new World();
    final List<Object> seen = new ArrayList<>();
    final List<Query<Entity>> queries = new ArrayList<>();
    final List<RemovedComponents<?>> removals = new ArrayList<>();
    final ChangeRunTest_SubjectSystems systems = new ChangeRunTest_SubjectSystems(this);

    Subject(Way way) {
      this.way = way;
      world.observe(systems.arrived());
      world.observe(systems.leaving());
      queries.add(world.query(Entity.class));
      for (Class<?> type : TYPES) {
        queries.add(world.query(Entity.class, Filter.with(type)));
        queries.add(world.query(Entity.class, Filter.added(type)));
        queries.add(world.query(Entity.class, Filter.changed(type)));
        removals.add(world.removed(type));
      }
    }

    @Observes(components = Noticed.class)
    void arrived(On<Insert> on, Query<Noticed> heard) {
      seen.add(List.of(on.target(), heard.get(on.target()), heard.count()));
    }

    @Observes(components = Noticed.class)
    void leaving(On<Remove> on, Query<Noticed> heard) {
      seen.add(List.of(on.target(), heard.get(on.target()), -heard.count()));
    }

    /** Marks whole columns as changed, which leaves their rows with no ticks of their own. */
    @GameSystem(manual = true)
    static void sweep(Mut<Lean> flat) {
      flat.set(flat.get());
    }

    List<Object> look() {
      for (Query<Entity> query : queries) {
        List<Entity> rows = new ArrayList<>();
        query.forEach(rows::add);
        seen.add(rows);
      }
      removals.forEach(reader -> reader.read().forEach(seen::add));
      List<Object> all = List.copyOf(seen);
      seen.clear();
      return all;
    }
  }

  private final Random random = new Random();
  private final Map<Entity, Map<Class<?>, Object>> model = new LinkedHashMap<>();
  private final List<Subject> subjects = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void everyWayGivesTheSameRowsIdsTicksAndNotices(long seed) {
    random.setSeed(seed);
    for (Way way : Way.values()) {
      subjects.add(new Subject(way));
    }
    for (int round = 0; round < 40; round++) {
      // Ids are taken when a spawn is queued, so spawns come before a round's despawns.
      for (int runs = random.nextInt(3); runs > 0 && model.size() < 900; runs--) {
        spawnRun();
      }
      for (int runs = random.nextInt(5); runs > 0; runs--) {
        changeRun();
      }
      subjects.forEach(subject -> subject.world.flush());
      List<Object> expected = subjects.get(0).look();
      for (Subject subject : subjects.subList(1, subjects.size())) {
        assertThat(subject.look()).as("%s in round %d", subject.way, round).isEqualTo(expected);
      }
      subjects.forEach(this::compareWithModel);
      if (random.nextInt(4) == 0) {
        subjects.forEach(
            subject -> subject.world.systems().runCached(ChangeRunTest_SubjectSystems.sweep()));
      }
    }
  }

  @Test
  void aRefusedBatchChangesNothing() {
    World world = new World();
    Entity first = world.spawn(new Unmarked());
    Entity second = world.spawn(new Unmarked());
    Entity dead = world.spawn();
    world.despawn(dead);

    assertThatThrownBy(() -> world.insertBatch(List.of(first, dead), each -> new Intact(1)))
        .isInstanceOf(NoSuchEntityException.class);
    assertThatThrownBy(() -> world.removeBatch(List.of(first, dead), Unmarked.class))
        .isInstanceOf(NoSuchEntityException.class);
    assertThatThrownBy(() ->
            world.insertBatch(
                List.of(first, second), each -> each.equals(first) ? new Intact(1) : "text"))
        .hasMessageContaining("not a component");

    assertThat(world.componentTypes(first)).containsExactly(Unmarked.class);
  }

  @Test
  void aBatchTakesItsEntitiesFromAQuery() {
    World world = new World();
    for (int i = 0; i < 10; i++) {
      world.spawn(new Intact(i));
    }

    world.insertBatch(
        world.query(Entity.class), each -> new Lean(0, world.get(each, Intact.class).n()));
    world.removeBatch(world.query(Entity.class), Intact.class);

    assertThat(world.query(Intact.class).count()).isZero();
    assertThat(world.query(Lean.class))
        .extracting(Lean::n)
        .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  }

  @Test
  void aDeadEntityInARunFailsAlone() {
    World world = new World();
    List<SystemException> reports = new ArrayList<>();
    world.setErrorHandler(reports::add);
    List<Entity> all = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      all.add(world.spawn(new Unmarked()));
    }
    world.despawn(all.get(10));

    world.commands().insertBatch(all, each -> new Intact(1));
    world.commands().removeBatch(all, Unmarked.class);
    world.flush();
    assertThat(world.query(Intact.class, Filter.without(Unmarked.class)).count()).isEqualTo(29);
    all.forEach(each -> world.commands().entity(each).despawn());
    world.flush();

    assertThat(world.entityCount()).isZero();
    assertThat(reports).extracting(SystemException::isWarning).containsExactly(false, true, true);
  }

  @Test
  void anObserverEndsWithTheEntityThatARunDespawns() {
    Subject subject = new Subject(Way.COMMANDS);
    World world = subject.world;
    List<Entity> all = List.of(world.spawn(), world.spawn(), world.spawn(), world.spawn());
    Entity observer = world.observe(subject.systems.arrived(), all.get(2));

    all.forEach(each -> world.commands().entity(each).despawn());
    world.flush();

    assertThat(world.isAlive(observer)).isFalse();
  }

  @Test
  void spawnsOfManyKindsKeepTheirValues() {
    World world = new World();
    Map<Entity, Object[]> spawned = new HashMap<>();
    for (int kinds = 0; kinds < 1 << TYPES.size(); kinds++) {
      Object[] values = values(kinds, kinds);
      spawned.put(world.commands().spawn(values), values);
    }
    world.flush();

    spawned.forEach((entity, values) ->
        assertThat(world.componentTypes(entity))
            .<Object>map(type -> world.get(entity, type))
            .containsExactlyInAnyOrder(values));
  }

  private void spawnRun() {
    // The highest bit is the bundle, and the lowest two are its parts.
    int kinds = random.nextInt(1 << VALUES.size());
    kinds = kinds >> TYPES.size() == 0 ? kinds : kinds & ~3;
    for (int count = length(); count > 0; count--) {
      Object[] values = values(kinds, random.nextInt(1000));
      Entity entity = subjects.get(0).world.spawn(values);
      assertThat(subjects.get(1).world.commands().spawn(values)).isEqualTo(entity);
      assertThat(subjects.get(2).world.spawn(values)).isEqualTo(entity);
      model.put(entity, new HashMap<>());
      for (Object value : values) {
        insertInModel(entity, value);
      }
    }
  }

  private void changeRun() {
    List<Entity> chosen = new ArrayList<>(model.keySet());
    Collections.shuffle(chosen, random);
    chosen.subList(Math.min(length(), chosen.size()), chosen.size()).clear();
    int kind = random.nextInt(5);
    if (kind == 0) {
      singly(0, chosen, World::despawn);
      singly(1, chosen, (world, each) -> world.commands().entity(each).despawn());
      singly(2, chosen, World::despawn);
      chosen.forEach(model::remove);
      return;
    }
    chosen.addAll(List.copyOf(chosen.subList(0, chosen.size() / 8)));
    int which = random.nextInt(VALUES.size());
    if (kind < 3) {
      int salt = random.nextInt(1000);
      int other = random.nextInt(VALUES.size());
      IntFunction<Object> value = n -> VALUES.get(n % 97 == 0 ? other : which).apply(n + salt);
      singly(0, chosen, (world, each) -> world.insert(each, value.apply(each.index())));
      subjects.get(1).world.commands().insertBatch(chosen, each -> value.apply(each.index()));
      subjects.get(2).world.insertBatch(chosen, each -> value.apply(each.index()));
      chosen.forEach(each -> insertInModel(each, value.apply(each.index())));
    } else {
      Class<?> type = VALUES.get(which).apply(0).getClass();
      singly(0, chosen, (world, each) -> world.remove(each, type));
      subjects.get(1).world.commands().removeBatch(chosen, type);
      subjects.get(2).world.removeBatch(chosen, type);
      List<Class<?>> parts = type == Twosome.class ? TYPES.subList(0, 2) : List.of(type);
      chosen.forEach(each -> parts.forEach(model.get(each)::remove));
    }
  }

  private void singly(int subject, List<Entity> entities, BiConsumer<World, Entity> change) {
    entities.forEach(each -> change.accept(subjects.get(subject).world, each));
  }

  private void insertInModel(Entity entity, Object value) {
    if (value instanceof Twosome pair) {
      insertInModel(entity, pair.flat());
      insertInModel(entity, pair.mixed());
    } else {
      model.get(entity).put(value.getClass(), value);
    }
  }

  private void compareWithModel(Subject subject) {
    Map<Entity, Map<Class<?>, Object>> found = new HashMap<>();
    for (Entity entity : subject.queries.get(0)) {
      found.put(entity, new HashMap<>());
      for (Class<?> type : TYPES) {
        if (subject.world.has(entity, type)) {
          found.get(entity).put(type, subject.world.get(entity, type));
        }
      }
    }
    assertThat(found).as("%s", subject.way).isEqualTo(model);
  }

  private int length() {
    return 1 + random.nextInt(random.nextBoolean() ? 10 : 800);
  }

  private static Object[] values(int kinds, int n) {
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < VALUES.size(); i++) {
      if ((kinds >> i & 1) != 0) {
        values.add(VALUES.get(i).apply(n));
      }
    }
    return values.toArray();
  }
}
