package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManyChildrenTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theListKeepsItsOrderThroughAnyRemovalsAndRestores(long seed) {
    Random random = new Random(seed);
    World world = new World();
    Entity parent = world.spawn();
    List<Entity> model = new ArrayList<>();
    Snapshot snapshot = world.snapshot();
    List<Entity> saved = List.of();

    for (int step = 0; step < 6000; step++) {
      boolean growing = step / 1000 % 2 == 0;
      if (model.isEmpty() || random.nextInt(10) < (growing ? 7 : 3)) {
        model.add(world.spawn(new ChildOf(parent)));
      } else {
        world.despawn(model.remove(random.nextInt(model.size())));
      }
      if (step % 700 == 699) {
        snapshot.capture();
        saved = List.copyOf(model);
      } else if (step % 1900 == 1899) {
        snapshot.restore();
        model = new ArrayList<>(saved);
      }
      List<Entity> children = world.related(ChildOf.class).sources(parent);
      assertThat(new ArrayList<>(children)).isEqualTo(model);
      if (!model.isEmpty()) {
        int index = random.nextInt(model.size());
        assertThat(children.get(index)).isEqualTo(model.get(index));
      }
    }
  }
}
