package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Storage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random changes, direct and by command, over every layout and storage. */
class WorldModelTest {
  @Component
  record TableColumns(int number, String text) {}

  @Component(layout = Layout.INTERLEAVED)
  record TableRows(float x, float y) {}

  @Component(layout = Layout.REFERENCE)
  record TableObject(int number) {}

  @Component
  record TableTag() {}

  @Component(storage = Storage.SPARSE_SET)
  record SparseColumns(long number, String text) {}

  @Component(layout = Layout.INTERLEAVED, storage = Storage.SPARSE_SET)
  record SparseRows(int x, int y) {}

  @Component(layout = Layout.REFERENCE, storage = Storage.SPARSE_SET)
  record SparseObject(int number) {}

  @Component(storage = Storage.SPARSE_SET)
  record SparseTag() {}

  @Component
  static final class Satchel {}

  @Component(storage = Storage.SPARSE_SET)
  enum Parity {
    EVEN,
    ODD
  }

  private record Link(Class<?> pointer, Class<?> list, Function<Entity, Object> to) {}

  private static final List<IntFunction<Object>> VALUES =
      List.of(
          n -> new TableColumns(n, "t" + n),
          n -> new TableRows(n, -n),
          TableObject::new,
          n -> new TableTag(),
          n -> new SparseColumns(n, "s" + n),
          n -> new SparseRows(n, -n),
          SparseObject::new,
          n -> new SparseTag(),
          n -> new Satchel(),
          n -> n % 2 == 0 ? Parity.EVEN : Parity.ODD);
  private static final List<Link> LINKS =
      List.of(
          new Link(ChildOf.class, Children.class, ChildOf::new),
          new Link(
              RelationshipTest.Follows.class,
              RelationshipTest.Followers.class,
              RelationshipTest.Follows::new),
          new Link(
              RelationshipTest.Rides.class,
              RelationshipTest.Rider.class,
              to -> new RelationshipTest.Rides(to, to.index())));
  private static final List<Class<?>> TYPES =
      Stream.<Class<?>>concat(
              VALUES.stream().map(value -> value.apply(0).getClass()),
              LINKS.stream().map(Link::pointer))
          .toList();

  private final World world = new World();
  private final WorldModel model = new WorldModel();
  private final Set<Entity> everSpawned = new HashSet<>();
  private final List<SystemException> reports = new ArrayList<>();
  private final List<Runnable> keptQueries = new ArrayList<>();
  private final Random random = new Random();
  private int refusedCommands;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void theWorldAgreesWithTheModel(long seed) {
    random.setSeed(seed);
    world.setErrorHandler(reports::add);
    for (int round = 0; round < 250; round++) {
      boolean queued = random.nextBoolean();
      for (int steps = random.nextInt(12); steps >= 0; steps--) {
        change(queued);
      }
      world.flush();
      if (round % 20 == 0) {
        keptQueries.add(queryCheck(pick(TYPES)));
      }
      keptQueries.forEach(Runnable::run);
      queryCheck(pick(TYPES)).run();
      compareEntities();
    }
    assertThat(reports)
        .hasSize(refusedCommands)
        .allMatch(each -> each.getMessage().contains("loop"));
  }

  private void change(boolean queued) {
    int kind = random.nextInt(20);
    if (kind < 3 || model.entities.isEmpty()) {
      Object[] values = values();
      Entity entity = queued ? world.commands().spawn(values) : world.spawn(values);
      assertThat(everSpawned.add(entity)).isTrue();
      model.spawn(entity, values);
      return;
    }
    Entity entity = anyEntity();
    if (kind < 7) {
      Object[] values = values();
      insert(queued, entity, values);
      model.insert(entity, values);
    } else if (kind < 10) {
      Class<?> type = pick(TYPES);
      remove(queued, entity, type);
      model.remove(entity, type);
    } else if (kind < 11) {
      Link link = pick(LINKS);
      remove(queued, entity, link.list());
      model.detachAll(link.pointer(), entity);
    } else if (kind < 13) {
      despawn(queued, entity);
      model.despawn(entity);
    } else {
      relink(queued, entity, pick(LINKS), anyEntity());
    }
  }

  private void relink(boolean queued, Entity source, Link link, Entity target) {
    Object pointer = link.to().apply(target);
    boolean refused =
        pointer instanceof ChildOf ? model.descendsFrom(target, source) : source.equals(target);
    if (!refused) {
      insert(queued, source, pointer);
      model.link(source, pointer, target);
    } else if (queued) {
      insert(true, source, pointer);
      refusedCommands++;
    } else {
      assertThatThrownBy(() -> world.insert(source, pointer)).hasMessageContaining("loop");
    }
  }

  private void insert(boolean queued, Entity entity, Object... values) {
    if (queued) {
      world.commands().entity(entity).insert(values);
    } else {
      world.insert(entity, values);
    }
  }

  private void remove(boolean queued, Entity entity, Class<?> type) {
    if (queued) {
      world.commands().entity(entity).remove(type);
    } else {
      world.remove(entity, type);
    }
  }

  private void despawn(boolean queued, Entity entity) {
    if (queued) {
      world.commands().entity(entity).despawn();
    } else {
      world.despawn(entity);
    }
  }

  private <T> Runnable queryCheck(Class<T> data) {
    Class<?> with = pick(TYPES);
    Class<?> without = pick(TYPES.stream().filter(type -> type != data && type != with).toList());
    Query<T> query = world.query(data, Filter.with(with), Filter.without(without));
    return () -> {
      List<Object> expected = new ArrayList<>();
      model.entities.forEach((entity, values) -> {
        boolean matches =
            values.containsKey(data) && values.containsKey(with) && !values.containsKey(without);
        assertThat(query.contains(entity)).isEqualTo(matches);
        if (matches) {
          expected.add(values.get(data));
          assertThat(query.get(entity)).isEqualTo(values.get(data));
        }
      });
      List<Object> found = new ArrayList<>();
      query.forEach(found::add);
      assertThat(found).containsExactlyInAnyOrderElementsOf(expected).hasSize(query.count());
    };
  }

  private void compareEntities() {
    assertThat(world.entityCount()).isEqualTo(model.entities.size());
    assertThat(everSpawned)
        .allMatch(each -> world.isAlive(each) == model.entities.containsKey(each));
    model.entities.forEach((entity, values) -> {
      Set<Class<?>> types = new HashSet<>(values.keySet());
      values.forEach(
          (type, value) -> assertThat((Object) world.get(entity, type)).isEqualTo(value));
      for (Link link : LINKS) {
        List<Entity> sources = model.sources(link.pointer(), entity);
        assertThat(world.related(link.pointer()).sources(entity)).isEqualTo(sources);
        if (!sources.isEmpty()) {
          types.add(link.list());
        }
      }
      assertThat(new HashSet<>(world.componentTypes(entity))).isEqualTo(types);
    });
  }

  private Object[] values() {
    List<IntFunction<Object>> makers = new ArrayList<>(VALUES);
    Collections.shuffle(makers, random);
    return makers.stream()
        .limit(random.nextInt(6))
        .map(each -> each.apply(random.nextInt(1000)))
        .toArray();
  }

  private Entity anyEntity() {
    return pick(List.copyOf(model.entities.keySet()));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
