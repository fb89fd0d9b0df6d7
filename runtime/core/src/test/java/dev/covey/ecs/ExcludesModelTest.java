package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.Excludes;
import dev.covey.annotation.Require;
import dev.covey.annotation.Storage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Makes random changes on every path, and compares the world with sets of classes. */
class ExcludesModelTest {
  @Component
  @Excludes({Water.class, Frozen.class})
  record Fire() {}

  @Component
  record Water() {}

  @Component(storage = Storage.SPARSE_SET)
  record Frozen() {}

  @Component(storage = Storage.SPARSE_SET)
  @Excludes({Frozen.class, Water.class})
  record Dry() {}

  @Component
  @Require(Fire.class)
  record Torch() {}

  @Component
  record Fish() {}

  @Component
  record Stone() {}

  private static final List<Object> VALUES =
      List.of(
          new Fire(), new Water(), new Frozen(), new Dry(), new Torch(), new Fish(), new Stone());

  private static final Map<Class<?>, Class<?>> REQUIRED =
      Map.of(Torch.class, Fire.class, Fish.class, Water.class);

  private static final List<Set<Class<?>>> FORBIDDEN =
      List.of(
          Set.of(Fire.class, Water.class),
          Set.of(Fire.class, Frozen.class),
          Set.of(Torch.class, Water.class),
          Set.of(Torch.class, Frozen.class),
          Set.of(Dry.class, Frozen.class),
          Set.of(Dry.class, Water.class));

  @Test
  void theWorldRefusesExactlyWhatTheModelDoes() {
    for (int seed = 0; seed < 60; seed++) {
      Trial trial = new Trial(seed);
      for (int step = 0; step < 80; step++) {
        trial.step();
        trial.compare("seed " + seed + ", step " + step);
      }
    }
  }

  private static final class Trial {
    private final World world = new World();
    private final Map<Entity, Set<Class<?>>> model = new LinkedHashMap<>();
    private final Random random;
    private final boolean requiresWater;
    private int refused;
    private int expectedRefusals;

    Trial(int seed) {
      random = new Random(seed);
      world.setErrorHandler(_ -> refused++);
      requiresWater = seed % 2 == 0;
      if (requiresWater) {
        world.configure(Fish.class).require(Water.class);
      }
      model.put(world.spawn(), Set.of());
    }

    void step() {
      Entity entity = anyEntity();
      List<Object> values = someValues();
      switch (random.nextInt(9)) {
        case 0 -> spawn(values);
        case 1 -> queueSpawns(values);
        case 2 -> insert(entity, values, () -> world.insert(entity, values.toArray()));
        case 3 -> insert(entity, values, () -> world.insertIfNew(entity, values.toArray()));
        case 4 ->
            insert(entity, values.subList(0, 1), () -> world.insert(entity, values.getFirst()));
        case 5 -> queueInsertions(values.getFirst());
        case 6 -> insertBatch(values);
        case 7 -> copy(anyEntity(), entity);
        default -> remove(values.getFirst().getClass());
      }
    }

    void compare(String place) {
      assertThat(refused).as(place).isEqualTo(expectedRefusals);
      assertThat(world.entityCount()).as(place).isEqualTo(model.size());
      Map<Entity, Set<Class<?>>> actual = new LinkedHashMap<>();
      model.keySet().forEach(each -> actual.put(each, Set.copyOf(world.componentTypes(each))));
      assertThat(actual).as(place).isEqualTo(model);
    }

    private void spawn(List<Object> values) {
      Set<Class<?>> types = after(Set.of(), values);
      expect(types);
      attempt(() -> model.put(world.spawn(values.toArray()), types));
    }

    private void queueSpawns(List<Object> values) {
      Set<Class<?>> types = after(Set.of(), values);
      for (int count = random.nextInt(4) == 0 ? 20 : 1; count > 0; count--) {
        Entity entity = world.commands().spawn(values.toArray());
        if (expect(types)) {
          model.put(entity, types);
        }
      }
      world.flush();
    }

    private void insert(Entity entity, List<Object> values, Runnable change) {
      Set<Class<?>> types = after(model.getOrDefault(entity, Set.of()), values);
      if (expect(types)) {
        model.put(entity, types);
      }
      attempt(change);
    }

    private void queueInsertions(Object value) {
      for (Entity entity : List.copyOf(model.keySet())) {
        if (random.nextBoolean()) {
          insert(entity, List.of(value), () -> world.commands().entity(entity).insert(value));
        }
      }
      world.flush();
    }

    private void insertBatch(List<Object> choice) {
      List<Entity> few = List.of(anyEntity(), anyEntity(), anyEntity());
      List<Entity> entities = Stream.generate(() -> pick(few)).limit(5).toList();
      List<Object> values = Stream.generate(() -> pick(choice)).limit(5).toList();
      Map<Entity, Set<Class<?>>> changed = new LinkedHashMap<>(model);
      for (int i = 0; i < entities.size(); i++) {
        Set<Class<?>> before = changed.getOrDefault(entities.get(i), Set.of());
        changed.put(entities.get(i), after(before, List.of(values.get(i))));
      }
      if (changed.values().stream().allMatch(Trial::isAllowed)) {
        model.putAll(changed);
      } else {
        expectedRefusals++;
      }
      Iterator<Object> next = values.iterator();
      attempt(() -> world.insertBatch(entities, _ -> next.next()));
    }

    private void copy(Entity source, Entity target) {
      Set<Class<?>> types = model.getOrDefault(source, Set.of());
      List<Object> values = VALUES.stream().filter(v -> types.contains(v.getClass())).toList();
      insert(target, values, () -> world.cloner().copy(source, target));
    }

    private void remove(Class<?> type) {
      for (Map.Entry<Entity, Set<Class<?>>> entry : model.entrySet()) {
        if (random.nextInt(4) > 0) {
          world.remove(entry.getKey(), type);
          entry.setValue(new HashSet<>(entry.getValue()));
          entry.getValue().remove(type);
        }
      }
    }

    private Set<Class<?>> after(Set<Class<?>> before, List<Object> values) {
      Set<Class<?>> types = new HashSet<>(before);
      for (Object value : values) {
        types.add(value.getClass());
        if (requiresWater || !(value instanceof Fish)) {
          types.add(REQUIRED.getOrDefault(value.getClass(), value.getClass()));
        }
      }
      return types;
    }

    private boolean expect(Set<Class<?>> types) {
      expectedRefusals += isAllowed(types) ? 0 : 1;
      return isAllowed(types);
    }

    private static boolean isAllowed(Set<Class<?>> types) {
      return FORBIDDEN.stream().noneMatch(types::containsAll);
    }

    private void attempt(Runnable change) {
      try {
        change.run();
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageContaining(" excludes ");
        refused++;
      }
    }

    private List<Object> someValues() {
      List<Object> all = new ArrayList<>(VALUES);
      Collections.shuffle(all, random);
      return all.subList(0, 1 + random.nextInt(3));
    }

    private Entity anyEntity() {
      return pick(model.keySet());
    }

    private <T> T pick(Collection<T> choice) {
      return List.copyOf(choice).get(random.nextInt(choice.size()));
    }
  }
}
