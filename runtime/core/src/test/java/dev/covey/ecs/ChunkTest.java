package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Changed;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Storage;
import dev.covey.annotation.Without;
import dev.covey.app.App;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChunkTest {
  @Component
  record Ember(float degrees) {}

  @Component
  record Paraffin(int litres) {}

  @Component(storage = Storage.SPARSE_SET)
  record Doused() {}

  private final List<Entity> changed = new ArrayList<>();

  @GameSystem(parallel = true)
  @Without(Doused.class)
  static void burn(Chunk chunk, EmberMut heat, ParaffinRef fuel) {
    float[] degrees = heat.degreesColumn(chunk);
    int[] litres = fuel.litresColumn(chunk);
    for (int row = chunk.from(); row < chunk.to(); row++) {
      degrees[row] += litres[row];
    }
  }

  @GameSystem(after = "burn", keepViews = true)
  @Changed(Ember.class)
  void notice(Chunk chunk) {
    for (int row = chunk.from(); row < chunk.to(); row++) {
      changed.add(chunk.entity(row));
    }
  }

  @Test
  void aKernelReachesAndMarksOnlyTheRowsThatMatch() {
    try (App app = new App().addPlugins(new ChunkTestSystems(this))) {
      List<Entity> all =
          IntStream.range(0, 3000)
              .mapToObj(i -> app.world().spawn(new Ember(0), new Paraffin(i)))
              .toList();
      app.world().insert(all.get(1500), new Doused());
      app.update();
      changed.clear();
      app.update();
      assertThat(changed).hasSize(2999).doesNotContain(all.get(1500));
      for (int i = 0; i < all.size(); i++) {
        assertThat(app.world().get(all.get(i), Ember.class).degrees())
            .isEqualTo(i == 1500 ? 0 : 2 * i);
      }
    }
  }
}
