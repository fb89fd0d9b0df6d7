package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Storage;
import dev.covey.ecs.internal.world.Counters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdWrapTest {
  @Component
  @Reflect
  record Leash(Entity dog) {}

  @Component(storage = Storage.SPARSE_SET)
  record Muddy() {}

  @Message
  record Bark(int number) {}

  private final World world = new World();

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, 0})
  void generationsPassTheLimit(int limit) {
    Counters.startGenerationsAt(world, limit - 3, 2);
    List<Entity> dead = new ArrayList<>();
    for (int round = 0; round < 6; round++) {
      Entity dog = world.commands().spawn(new Muddy());
      world.flush();
      Entity walker = world.spawn(new Leash(dog), new ChildOf(dog));

      assertThat(dog.generation()).isEqualTo(limit - 3 + round);
      assertThat(world.get(walker, Leash.class).dog()).isEqualTo(dog);
      assertThat(world.query(Entity.class, Filter.with(Muddy.class))).containsExactly(dog);
      assertThat(world.query(Entity.class)).containsExactlyInAnyOrder(dog, walker);
      for (Entity old : dead) {
        assertThat(world.isAlive(old)).isFalse();
        assertThatThrownBy(() -> world.despawn(old)).hasMessageContaining("was despawned");
      }

      world.despawn(dog);
      assertThat(world.entityCount()).isZero();
      dead.addAll(List.of(dog, walker));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, -2, Long.MIN_VALUE, Long.MAX_VALUE, 0xFFFFFFFFL, 0x80000000L})
  void idsThatNoWorldHandsOutAreNeverAlive(long bits) {
    Counters.startGenerationsAt(world, -1, 2);
    Entity dog = world.spawn(new Muddy());
    Entity nobody = Entity.fromBits(bits);

    assertThat(world.isAlive(nobody)).isFalse();
    assertThat(world.query(Muddy.class).contains(nobody)).isFalse();
    assertThatThrownBy(() -> world.insert(nobody, new Muddy()))
        .isInstanceOf(NoSuchEntityException.class);
    assertThatThrownBy(() -> world.remove(nobody, Muddy.class))
        .isInstanceOf(NoSuchEntityException.class);
    assertThatThrownBy(() -> world.despawn(nobody)).isInstanceOf(NoSuchEntityException.class);
    world.commands().entity(nobody).tryInsert(new Muddy()).tryDespawn();
    world.flush();
    assertThat(world.query(Entity.class)).containsExactly(dog);
  }

  @ParameterizedTest
  @ValueSource(longs = {1L << 31, 1L << 32})
  void messageIdsPassTheLimitWhileTheirQueueGrows(long limit) {
    Counters.startNumbersAt(world, limit - 10);
    MessageReader<Bark> reader = world.messageReader(Bark.class);
    MessageReader<Bark> sleeper = world.messageReader(Bark.class);
    List<Bark> barks = IntStream.range(0, 100).mapToObj(Bark::new).toList();

    assertThat(world.messageWriter(Bark.class).writeAll(barks)).isEqualTo(limit - 10);
    world.swapMessageBuffers();

    assertThat(world.messages(Bark.class).get(limit)).isEqualTo(new Bark(10));
    assertThat(reader.count()).isEqualTo(100);
    List<Bark> heard = new ArrayList<>();
    reader.read().forEach(heard::add);
    assertThat(heard).isEqualTo(barks);
    assertThat(reader.lastId()).isEqualTo(limit + 89);
    world.swapMessageBuffers();
    assertThat(sleeper.missed()).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(longs = {1L << 31, 1L << 32})
  void removalNumbersPassTheLimit(long limit) {
    Counters.startNumbersAt(world, limit - 3);
    RemovedComponents<Muddy> reader = world.removed(Muddy.class);
    RemovedComponents<Muddy> sleeper = world.removed(Muddy.class);
    for (int round = 0; round < 4; round++) {
      List<Entity> dogs = List.of(world.spawn(new Muddy()), world.spawn(new Muddy()));
      world.despawn(dogs.get(0));
      world.swapRemovalLogs();
      world.remove(dogs.get(1), Muddy.class);

      List<Entity> washed = new ArrayList<>();
      reader.read().forEach(washed::add);
      assertThat(washed).isEqualTo(dogs);
    }
    assertThat(sleeper.missed()).isEqualTo(5);
    assertThat(sleeper.count()).isEqualTo(3);
  }
}
