package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Changed;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import dev.covey.annotation.With;
import dev.covey.app.App;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loops mark rows one by one or all at once, and rows move: a reader must not tell. */
class ChangeModelTest {
  @Component
  record Heat(int degrees) {}

  @Component
  record Lit() {}

  @Component(storage = Storage.SPARSE_SET)
  record Poked() {}

  @Resource
  record Seen(Set<Entity> byFilter, Set<Entity> byView) {}

  static final class Sweep implements ScheduleLabel {}

  static final class Poke implements ScheduleLabel {}

  static final class Odd implements ScheduleLabel {}

  @GameSystem(schedule = Sweep.class)
  @With(Lit.class)
  static void sweep(HeatMut heat) {
    heat.setDegrees(heat.degrees() + 1);
  }

  @GameSystem(schedule = Poke.class)
  @With(Poked.class)
  static void poke(HeatMut heat) {
    heat.setDegrees(heat.degrees() + 1);
  }

  @GameSystem(schedule = Odd.class)
  static void odd(HeatMut heat) {
    if (heat.degrees() % 2 == 0) {
      return;
    }
    heat.setDegrees(heat.degrees() + 1);
  }

  @GameSystem
  @Changed(Heat.class)
  static void filter(Entity entity, ResMut<Seen> seen) {
    seen.get().byFilter().add(entity);
  }

  @GameSystem
  static void view(Entity entity, HeatRef heat, ResMut<Seen> seen) {
    if (heat.isChanged()) {
      seen.get().byView().add(entity);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void exactlyTheWrittenEntitiesAreChanged(int seed) {
    Random random = new Random(seed);
    App app = new App().addPlugins(new ChangeModelTestSystems());
    World world = app.world();
    List<Entity> alive = new ArrayList<>();
    Map<Entity, Heat> before = new HashMap<>();
    for (int frame = 0; frame < 300; frame++) {
      alive.add(world.spawn(new Heat(random.nextInt(2))));
      for (int step = 0; step < 4; step++) {
        Entity entity = alive.get(random.nextInt(alive.size()));
        switch (random.nextInt(12)) {
          case 0 -> world.schedule(Sweep.class).run();
          case 1 -> world.schedule(Poke.class).run();
          case 2 -> world.schedule(Odd.class).run();
          case 3, 4 -> world.insert(entity, new Poked());
          case 5, 6 -> world.remove(entity, Lit.class);
          default -> world.insert(entity, new Lit());
        }
      }
      Seen seen = new Seen(new HashSet<>(), new HashSet<>());
      app.insertResource(seen).update();

      Set<Entity> written = new HashSet<>();
      for (Entity entity : alive) {
        Heat heat = world.get(entity, Heat.class);
        if (!heat.equals(before.put(entity, heat))) {
          written.add(entity);
        }
      }
      assertThat(seen).isEqualTo(new Seen(written, written));
    }
  }
}
