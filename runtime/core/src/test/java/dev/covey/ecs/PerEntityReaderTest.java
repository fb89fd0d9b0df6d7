package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Message;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each entity of a per-entity system finds the same messages and removals unread. */
class PerEntityReaderTest {
  @Component
  record Heard(int sum) {}

  @Component
  record Shield() {}

  @Message
  record Shout(int loudness) {}

  @GameSystem(manual = true)
  static void listen(
      HeardMut heard, MessageReader<Shout> shouts, RemovedComponents<Shield> broken) {
    shouts.read().forEach(shout -> heard.setSum(heard.sum() + shout.loudness()));
    broken.read().forEach(entity -> heard.setSum(heard.sum() + 100));
    assertThat(shouts.isEmpty() && broken.isEmpty()).isTrue();
  }

  @GameSystem(manual = true)
  static void answer(HeardMut heard, MessageMutator<Shout> shouts) {
    for (Shout shout : shouts.read()) {
      heard.setSum(heard.sum() + 1);
      shouts.write(new Shout(shout.loudness()));
    }
  }

  private final World world = new World();

  @Test
  void eachSeesAllOnceAndNoneSeesThemAgain() {
    world.spawn(new Heard(0));
    world.spawn(new Heard(0), new Name("in another table"));
    world.messageWriter(Shout.class).writeAll(List.of(new Shout(1), new Shout(2)));
    world.despawn(world.spawn(new Shield()));

    world.systems().runCached(PerEntityReaderTestSystems.listen());
    world.messageWriter(Shout.class).write(new Shout(10));
    world.systems().runCached(PerEntityReaderTestSystems.listen());
    world.systems().runCached(PerEntityReaderTestSystems.listen());

    assertThat(world.query(Heard.class)).containsExactly(new Heard(113), new Heard(113));
  }

  @Test
  void whatOneEntityWritesWaitsForTheNextRun() {
    IntStream.range(0, 3).forEach(i -> world.spawn(new Heard(0)));
    world.messageWriter(Shout.class).write(new Shout(1));

    world.systems().runCached(PerEntityReaderTestSystems.answer());
    assertThat(world.query(Heard.class)).containsOnly(new Heard(1));

    world.systems().runCached(PerEntityReaderTestSystems.answer());
    assertThat(world.query(Heard.class)).containsOnly(new Heard(4));
  }
}
