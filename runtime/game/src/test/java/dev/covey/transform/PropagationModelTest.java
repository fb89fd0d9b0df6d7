package dev.covey.transform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.app.App;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Query;
import dev.covey.ecs.Snapshot;
import dev.covey.ecs.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.joml.Matrix4x3f;
import org.joml.Quaternionf;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds every bit, and every mark of change, to a recursive model. */
class PropagationModelTest {
  private static final float[] ODD_NUMBERS = {
    0, -0f, Float.NaN, Float.POSITIVE_INFINITY, Float.MIN_VALUE, Float.MAX_VALUE
  };

  private final App app = new App().addPlugins(new TransformPlugin());
  private final World world = app.world();
  private final Query<Entity> all = world.query(Entity.class, Filter.allow(Disabled.class));
  private final Query<Entity> changed =
      world.query(
          Entity.class, Filter.allow(Disabled.class), Filter.changed(GlobalTransform.class));
  private final Map<Entity, float[]> expected = new HashMap<>();
  private final Set<Entity> expectedToMove = new HashSet<>();
  private Random random;
  private int turnedPercent;

  @AfterEach
  void close() {
    app.close();
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0", "2, 2, 10", "3, 8, 50", "4, 1, 100"})
  void randomEditsAndRestoresAgreeWithTheModel(long seed, int threads, int turned) {
    random = new Random(seed);
    turnedPercent = turned;
    world.setThreads(threads);
    List<Entity> tree = new ArrayList<>();
    for (int i = 0; i < 1200; i++) {
      tree.add(i % 200 < 190 ? world.spawn(randomTransform()) : world.spawn());
      if (i >= 40) {
        world.insert(tree.get(i), new ChildOf(tree.get((i - 40) / 4)));
      }
    }
    Snapshot saved = world.snapshot();
    for (int frame = 0; frame < 80; frame++) {
      List<Entity> entities = list(all);
      switch (random.nextInt(10)) {
        case 0 -> saved.restore();
        case 1 -> saved = world.snapshot();
        case 2 -> rewrite(entities, 100);
        case 3 -> rewrite(entities, 5);
        case 4 -> rewrite(entities.subList(0, entities.size() / 2), 100);
        default -> {}
      }
      for (int edits = random.nextInt(3) * 10; edits > 0; edits--) {
        edit(entities);
      }
      checkFrame(frame);
    }
  }

  private void checkFrame(int frame) {
    expected.clear();
    expectedToMove.clear();
    list(all).forEach(this::place);
    list(changed);
    app.update();
    assertThat(new HashSet<>(list(changed)).equals(expectedToMove))
        .as("exactly the moved entities are marked in frame %d", frame)
        .isTrue();
    expected.forEach((entity, cells) -> {
      // Arrays.equals tells the zeros apart.
      if (!Arrays.equals(stored(entity), cells)) {
        throw new AssertionError(
            "%s in frame %d is at %s, not %s"
                .formatted(entity, frame, Arrays.toString(stored(entity)), Arrays.toString(cells)));
      }
    });
  }

  /** What the entity's children are relative to, or null for the world. */
  private float[] place(Entity entity) {
    if (expected.containsKey(entity)) {
      return expected.get(entity);
    }
    float[] above =
        world.has(entity, ChildOf.class) ? place(world.get(entity, ChildOf.class).parent()) : null;
    if (!world.has(entity, Transform.class) || !world.has(entity, GlobalTransform.class)) {
      return above;
    }
    Transform local = world.get(entity, Transform.class);
    Matrix4x3f matrix =
        new Matrix4x3f()
            .translationRotateScale(local.translation(), local.rotation(), local.scale());
    if (above != null) {
      matrix = new Matrix4x3f().set(above).mul(matrix);
    }
    float[] wanted = matrix.get(new float[12]);
    float[] stored = stored(entity);
    for (int i = 0; i < 12; i++) {
      if (wanted[i] != stored[i] && !(Float.isNaN(wanted[i]) && Float.isNaN(stored[i]))) {
        expectedToMove.add(entity);
      }
    }
    expected.put(entity, expectedToMove.contains(entity) ? wanted : stored);
    return expected.get(entity);
  }

  /** Writes every transform of these entities, and gives so many in a hundred a new value. */
  private void rewrite(List<Entity> entities, int percent) {
    for (Entity entity : entities) {
      if (world.has(entity, Transform.class)) {
        boolean moves = random.nextInt(100) < percent;
        world.insert(entity, moves ? randomTransform() : world.get(entity, Transform.class));
      }
    }
  }

  private void edit(List<Entity> entities) {
    Entity entity = entities.get(random.nextInt(entities.size()));
    Entity other = entities.get(random.nextInt(entities.size()));
    if (!world.isAlive(entity) || !world.isAlive(other)) {
      return;
    }
    switch (random.nextInt(12)) {
      case 0 -> world.despawn(entity);
      case 1 -> world.remove(entity, ChildOf.class);
      case 2 -> world.remove(entity, Transform.class);
      case 3 -> world.remove(entity, GlobalTransform.class);
      case 4 -> world.insert(entity, new Disabled());
      case 5 -> world.remove(entity, Disabled.class);
      case 6, 7 -> world.spawn(randomTransform(), new ChildOf(entity));
      case 8, 9 -> world.insert(entity, randomTransform());
      default -> {
        if (!isWithin(other, entity)) {
          world.insert(entity, new ChildOf(other));
        }
      }
    }
  }

  private boolean isWithin(Entity entity, Entity top) {
    return entity.equals(top)
        || (world.has(entity, ChildOf.class)
            && isWithin(world.get(entity, ChildOf.class).parent(), top));
  }

  private Transform randomTransform() {
    Transform moved =
        random.nextInt(5) == 0 ? Transform.at(-0f, 0, 0) : Transform.at(number(), number(), 0);
    if (random.nextInt(100) >= turnedPercent) {
      return moved;
    }
    return moved
        .withRotation(new Quaternionf().rotateXYZ(random.nextFloat(), random.nextFloat(), 1))
        .withScale(number(), number(), -1);
  }

  private float number() {
    return random.nextInt(100) == 0
        ? ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)]
        : 4 * random.nextFloat() - 2;
  }

  private float[] stored(Entity entity) {
    return world.get(entity, GlobalTransform.class).matrix().get(new float[12]);
  }

  private static List<Entity> list(Query<Entity> query) {
    List<Entity> entities = new ArrayList<>();
    query.forEach(entities::add);
    return entities;
  }
}
