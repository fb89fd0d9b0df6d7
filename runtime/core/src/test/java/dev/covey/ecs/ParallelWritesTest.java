package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Message;
import dev.covey.annotation.SystemParam;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands and messages from a parallel loop come out as they would from a plain one. */
class ParallelWritesTest {
  private static final int MINES = 6000;

  @Component
  record Mine(int number) {}

  @Component
  record Smoke(int number) {}

  @Component
  record Spent(Entity smoke) {}

  @Bundle
  record Puff(Smoke smoke) {}

  @Message
  record Bang(int number) {}

  @Message
  static final class Echo {
    final int number;

    Echo(int number) {
      this.number = number;
    }
  }

  @SystemParam
  record Outputs(
      Commands commands,
      Spawner<Puff> puffs,
      MessageWriter<Bang> bangs,
      MessageWriter<Echo> echoes) {}

  static void burst(Entity entity, Mine mine, Outputs out) {
    int number = mine.number();
    if (number % 3 == 0) {
      out.bangs().write(new Bang(number));
      out.echoes().writeAll(List.of(new Echo(number), new Echo(-number)));
    }
    if (number % 7 == 0) {
      out.commands().entity(entity).despawn();
    } else if (number % 501 == 0) {
      out.commands().entity(entity).insert(new Spent(out.commands().spawn(new Smoke(number))));
    } else if (number % 499 == 0) {
      out.puffs().spawn(new Puff(new Smoke(-number)));
    }
  }

  @GameSystem(manual = true)
  static void plain(Entity entity, Mine mine, Outputs out) {
    burst(entity, mine, out);
  }

  @GameSystem(manual = true, parallel = true)
  static void divided(Entity entity, Mine mine, Outputs out) {
    burst(entity, mine, out);
  }

  @GameSystem(manual = true)
  static void looped(Query<Entity> all, Query<Mine> mines, Outputs out) {
    all.forEachParallel(entity -> {
      if (mines.contains(entity)) {
        burst(entity, mines.get(entity), out);
      }
    });
  }

  /** It makes the stage deal ids among its systems, and must run on the schedule's thread. */
  @GameSystem(manual = true, mainThread = true)
  static void rival(Commands commands) {
    commands.spawn(new Smoke(0));
  }

  @GameSystem(manual = true)
  static void nested(
      Query<Mine> outer, Query<Mine> inner, Commands commands, MessageWriter<Bang> bangs) {
    outer.forEachParallel(first -> {
      if (first.number() % 2000 == 0) {
        inner.forEachParallel(second -> {
          if (second.number() % 1000 == 0) {
            bangs.write(new Bang(first.number() * 10 + second.number()));
            commands.spawn(new Smoke(first.number() * 10 + second.number()));
          }
        });
      }
    });
  }

  private static World minefield(int threads) {
    World world = new World();
    world.setThreads(threads);
    world.setParallelThreshold(Duration.ZERO);
    IntStream.range(0, MINES).forEach(number -> world.spawn(new Mine(number)));
    return world;
  }

  private static List<Object> outcome(int threads, SystemDescriptor<Void, Void> system) {
    World world = minefield(threads);
    Schedule schedule =
        world
            .schedule(dev.covey.app.Update.class)
            .addSystems(ParallelWritesTestSystems.rival(), system);
    for (int run = 0; run < 3; run++) {
      schedule.run();
    }
    List<Entity> order = new ArrayList<>();
    world.query(Entity.class).forEach(order::add);
    return List.of(
        order,
        world.stateHash(),
        world.messages(Bang.class).drain(),
        world.messages(Echo.class).drain().stream().map(echo -> echo.number).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void theyComeInRowOrderWithTheSameIds(int threads) {
    List<Object> expected = outcome(1, ParallelWritesTestSystems.plain());

    assertThat((List<?>) expected.get(2)).hasSizeGreaterThan(MINES / 3);
    assertThat(outcome(threads, ParallelWritesTestSystems.divided())).isEqualTo(expected);
    assertThat(outcome(threads, ParallelWritesTestSystems.looped())).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void loopsMayNest(int threads) {
    World world = minefield(threads);
    List<Integer> expected =
        IntStream.of(0, 2000, 4000)
            .flatMap(first -> IntStream.range(0, 6).map(second -> first * 10 + second * 1000))
            .boxed()
            .toList();

    world.systems().runOnce(ParallelWritesTestSystems.nested());

    assertThat(world.messages(Bang.class).drain()).map(Bang::number).isEqualTo(expected);
    assertThat(world.query(Smoke.class)).map(Smoke::number).isEqualTo(expected);
    assertThat(world.query(Entity.class, Filter.with(Smoke.class))).map(Entity::index).isSorted();
  }

  @Test
  void theWorldsOwnQueueAndWritersWorkToo() {
    World world = minefield(4);
    MessageWriter<Bang> bangs = world.messageWriter(Bang.class);

    world
        .query(Mine.class)
        .forEachParallel(mine -> {
          assertThat(bangs.write(new Bang(mine.number()))).isEqualTo(-1);
          world.commands().spawn(new Smoke(mine.number()));
        });
    world.flush();

    List<Integer> numbers = IntStream.range(0, MINES).boxed().toList();
    assertThat(world.messages(Bang.class).drain()).map(Bang::number).isEqualTo(numbers);
    assertThat(world.query(Smoke.class)).map(Smoke::number).isEqualTo(numbers);
  }
}
