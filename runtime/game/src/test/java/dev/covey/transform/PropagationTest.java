package dev.covey.transform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Changed;
import dev.covey.annotation.GameSystem;
import dev.covey.app.App;
import dev.covey.app.PostUpdate;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Matrix4x3f;
import org.joml.Quaternionf;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PropagationTest {
  private final App app = new App().addPlugins(new TransformPlugin());
  private final World world = app.world();

  static final class Watcher {
    final List<Entity> moved = new ArrayList<>();

    @GameSystem(schedule = PostUpdate.class, afterSets = TransformPropagation.class)
    @Changed(GlobalTransform.class)
    void watch(Entity entity) {
      moved.add(entity);
    }
  }

  @AfterEach
  void close() {
    app.close();
  }

  @Test
  void randomEditsAgreeWithMultiplyingUpTheHierarchy() {
    Random random = new Random(6);
    List<Entity> entities = new ArrayList<>();
    for (int frame = 0; frame < 1000; frame++) {
      for (int edits = random.nextInt(5); edits > 0; edits--) {
        while (entities.size() < 30) {
          entities.add(world.spawn(randomTransform(random)));
        }
        edit(entities, random);
        entities.removeIf(entity -> !world.isAlive(entity));
      }
      app.update();
      for (Entity entity : entities) {
        if (world.has(entity, Transform.class)) {
          assertThat(
                  world.get(entity, GlobalTransform.class).matrix().equals(expected(entity), 1e-3f))
              .as("%s in frame %d", entity, frame)
              .isTrue();
        }
      }
    }
  }

  @Test
  void onlyEntitiesThatMovedAreMarked() {
    Watcher watcher = new Watcher();
    app.addPlugins(new PropagationTest_WatcherSystems(watcher));
    Entity root = world.spawn(Transform.at(1, 0, 0));
    Entity arm = world.spawn(Transform.at(1, 0, 0), new ChildOf(root));
    Entity hand = world.spawn(Transform.at(1, 0, 0), new ChildOf(arm));
    app.update();
    watcher.moved.clear();
    world.insert(root, Transform.at(1, 0, 0));
    world.insert(arm, Transform.at(2, 0, 0));
    app.update();
    assertThat(watcher.moved).containsExactlyInAnyOrder(arm, hand);
  }

  @Test
  void unchangedSubtreesAreNotVisited() {
    Entity root = world.spawn(Transform.at(1, 0, 0));
    Entity still = world.spawn(Transform.at(1, 0, 0), new ChildOf(root));
    Entity moving = world.spawn(Transform.at(1, 0, 0), new ChildOf(root));
    app.update();
    world.insert(still, GlobalTransform.IDENTITY);
    world.insert(moving, Transform.at(2, 0, 0));
    app.update();
    assertThat(x(still)).isZero();
    assertThat(x(moving)).isEqualTo(3);
  }

  @Test
  void aChainMayBeAHundredThousandDeep() {
    Entity last = world.spawn(Transform.at(1, 0, 0));
    for (int depth = 1; depth < 100_000; depth++) {
      last = world.spawn(Transform.at(1, 0, 0), new ChildOf(last));
    }
    app.update();
    assertThat(x(last)).isEqualTo(100_000);
  }

  private void edit(List<Entity> entities, Random random) {
    int index = 1 + random.nextInt(entities.size() - 1);
    Entity entity = entities.get(index);
    switch (random.nextInt(16)) {
      case 0 -> world.despawn(entity);
      case 1 -> world.remove(entity, ChildOf.class);
      case 2, 3 -> world.remove(entity, Transform.class);
      case 4 -> world.insert(entity, new Disabled());
      case 5 -> world.remove(entity, Disabled.class);
      case 6, 7, 8, 9 -> world.insert(entity, randomTransform(random));
      // A parent is always older than its child, so there are no loops.
      default -> world.insert(entity, new ChildOf(entities.get(random.nextInt(index))));
    }
  }

  private Matrix4x3f expected(Entity entity) {
    Matrix4x3f above =
        world.has(entity, ChildOf.class)
            ? expected(world.get(entity, ChildOf.class).parent())
            : new Matrix4x3f();
    return world.has(entity, Transform.class)
        ? above.mul(world.get(entity, Transform.class).toMatrix())
        : above;
  }

  private static Transform randomTransform(Random random) {
    return Transform.at(random.nextFloat(), random.nextFloat(), random.nextFloat())
        .rotated(new Quaternionf().rotateXYZ(random.nextFloat(), random.nextFloat(), 1))
        .withScale(0.5f + random.nextFloat(), 1, -1);
  }

  private float x(Entity entity) {
    return world.get(entity, GlobalTransform.class).translation().x;
  }
}
