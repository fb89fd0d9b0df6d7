package dev.covey.ecs.queries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import dev.covey.app.App;
import dev.covey.ecs.Entity;
import dev.covey.ecs.RemovedComponents;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.World;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemovedComponentsTest {
  @Component
  record Shield() {}

  @Component(storage = Storage.SPARSE_SET)
  record Stunned() {}

  @Resource
  record Lost(List<Entity> entities) {}

  @GameSystem
  static void notice(RemovedComponents<Shield> removed, ResMut<Lost> lost) {
    removed.read().forEach(lost.get().entities()::add);
  }

  private final Lost lost = new Lost(new ArrayList<>());
  private final App app =
      new App().addPlugins(new RemovedComponentsTestSystems()).insertResource(lost);
  private final World world = app.world();

  private Entity despawned() {
    Entity entity = world.spawn(new Shield(), new Stunned());
    world.despawn(entity);
    return entity;
  }

  private static List<Entity> read(RemovedComponents<?> reader) {
    List<Entity> entities = new ArrayList<>();
    reader.read().forEach(entities::add);
    return entities;
  }

  @Test
  void aSystemSeesRemovalsAndDespawnsOnceEvenFromBeforeItsFirstRun() {
    Entity stripped = world.spawn(new Shield());
    world.insert(stripped, new Shield());
    world.remove(stripped, Shield.class);
    world.remove(stripped, Shield.class);
    Entity gone = despawned();

    app.update();
    app.update();

    assertThat(lost.entities()).containsExactly(stripped, gone);
  }

  @Test
  void eachReaderConsumesWhatItReaches() {
    RemovedComponents<Stunned> first = world.removed(Stunned.class);
    RemovedComponents<Stunned> second = world.removed(Stunned.class);
    Entity early = despawned();
    world.swapRemovalLogs();
    Entity late = despawned();

    assertThat(first.read().iterator().next()).isEqualTo(early);
    assertThat(read(first)).containsExactly(late);
    assertThat(second.count()).isEqualTo(2);
    second.clear();
    assertThat(second.isEmpty()).isTrue();
  }

  @Test
  void aRemovalSurvivesOneUpdate() {
    RemovedComponents<Shield> sleeper = world.removed(Shield.class);
    despawned();
    app.update();
    assertThat(sleeper.count()).isEqualTo(1);
    Entity late = despawned();
    app.update();

    assertThat(sleeper.missed()).isEqualTo(1);
    assertThat(read(sleeper)).containsExactly(late);
    assertThat(sleeper.missed()).isZero();
  }

  @Test
  void onlyALogWithoutReadersIsBounded() {
    RemovedComponents<Shield> early = world.removed(Shield.class);
    for (int i = 0; i < 50_000; i++) {
      despawned();
    }

    assertThat(early.count()).isEqualTo(50_000);
    assertThat(world.removed(Stunned.class).count()).isBetween(16_384, 32_768);
  }
}
