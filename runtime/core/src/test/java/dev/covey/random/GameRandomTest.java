package dev.covey.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.ecs.Snapshot;
import dev.covey.ecs.World;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GameRandomTest {
  @Test
  void aSeedGivesThePublishedNumbersOfItsAlgorithm() {
    assertThat(new GameRandom(0).longs(2))
        .containsExactly(0xE220A8397B1DCDAFL, 0x6E789E6AA1B965F4L);
  }

  @Test
  void rangesAreCoveredAndNeverLeft() {
    GameRandom random = new GameRandom(1);
    assertThat(random.ints(500, -2, 3).distinct()).containsExactlyInAnyOrder(-2, -1, 0, 1, 2);
    for (int i = 0; i < 500; i++) {
      assertThat(random.nextFloat(1, Math.nextUp(1f))).isEqualTo(1f);
      assertThat(random.nextDouble(-Double.MAX_VALUE, Double.MAX_VALUE)).isFinite();
      assertThat(random.nextLong(-5, Long.MAX_VALUE)).isGreaterThanOrEqualTo(-5);
    }
    assertThat(IntStream.range(0, 5000).mapToDouble(_ -> Math.pow(random.nextGaussian(), 2)).sum())
        .isBetween(4700.0, 5300.0);
    assertThatThrownBy(() -> random.nextInt(0)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aSnapshotTakesItBack() {
    World world = new World();
    world.insertResource(new GameRandom(7));
    Snapshot snapshot = world.snapshot();
    long first = world.resource(GameRandom.class).nextLong();
    assertThat(world.stateHash()).isNotEqualTo(snapshot.hash());
    snapshot.restore();
    assertThat(world.resource(GameRandom.class).nextLong()).isEqualTo(first);
  }
}
