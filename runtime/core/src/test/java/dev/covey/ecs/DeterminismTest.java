package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Message;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import dev.covey.annotation.With;
import dev.covey.app.App;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three species breed and die in systems that do not conflict, and so race for ids. */
class DeterminismTest {
  private static final int FRAMES = 1_000;

  /** More than a system is dealt, so that it must draw from the shared rest. */
  private static final int SWARM = 3_000;

  private static final Set<Thread> THREADS = ConcurrentHashMap.newKeySet();

  @Component
  record Ant(long gene) {}

  @Component
  record Bee(long gene) {}

  @Component(storage = Storage.SPARSE_SET)
  record Moth(long gene) {}

  @Message
  record AntBorn(Entity child) {}

  @Message
  record BeeBorn(Entity child) {}

  @Resource
  static final class Chronicle {
    final List<Object> lines = new ArrayList<>();
    int frame;
  }

  @GameSystem
  static void ants(
      Query<Ant> ants,
      @With(Ant.class) Query<Entity> ids,
      Res<Chronicle> chronicle,
      MessageWriter<AntBorn> born,
      Commands commands) {
    live(
        ids,
        chronicle,
        commands,
        e -> ants.get(e).gene(),
        Ant::new,
        e -> born.write(new AntBorn(e)));
  }

  @GameSystem
  static void bees(
      Query<Bee> bees,
      @With(Bee.class) Query<Entity> ids,
      Res<Chronicle> chronicle,
      MessageWriter<BeeBorn> born,
      Commands commands) {
    live(
        ids,
        chronicle,
        commands,
        e -> bees.get(e).gene(),
        Bee::new,
        e -> born.write(new BeeBorn(e)));
  }

  @GameSystem
  static void moths(
      Query<Moth> moths,
      @With(Moth.class) Query<Entity> ids,
      Res<Chronicle> chronicle,
      Commands commands) {
    live(ids, chronicle, commands, e -> moths.get(e).gene(), Moth::new, e -> {});
  }

  @GameSystem(after = {"ants", "bees", "moths"})
  static void record(
      MessageReader<AntBorn> ants, MessageReader<BeeBorn> bees, ResMut<Chronicle> chronicle) {
    ants.read().forEach(chronicle.get().lines::add);
    bees.read().forEach(chronicle.get().lines::add);
    chronicle.get().frame++;
  }

  /** Genes are mixed with ids, so one id out of place changes everything after it. */
  private static void live(
      Query<Entity> ids,
      Res<Chronicle> chronicle,
      Commands commands,
      java.util.function.ToLongFunction<Entity> geneOf,
      java.util.function.LongFunction<Object> species,
      Consumer<Entity> onBirth) {
    THREADS.add(Thread.currentThread());
    if (ThreadLocalRandom.current().nextBoolean()) {
      LockSupport.parkNanos(1_000);
    }
    long pool = chronicle.get().frame;
    for (Entity entity : ids) {
      pool = new SplittableRandom(pool ^ geneOf.applyAsLong(entity) ^ entity.bits()).nextLong();
      if ((pool & 3) == 0) {
        commands.entity(entity).despawn();
      }
    }
    long births = chronicle.get().frame % 400 == 200 ? SWARM : pool >>> 61;
    for (int i = 0; i < births; i++) {
      onBirth.accept(commands.spawn(species.apply(pool + i)));
    }
  }

  private static List<Object> simulate(int threads) {
    Chronicle chronicle = new Chronicle();
    App app = new App().addPlugins(new DeterminismTestSystems()).insertResource(chronicle);
    World world = app.world();
    world.setThreads(threads);
    world.setParallelThreshold(Duration.ZERO);
    for (int frame = 0; frame < FRAMES; frame++) {
      app.update();
    }
    for (Entity entity : world.query(Entity.class)) {
      chronicle.lines.add(entity);
      world.componentTypes(entity).forEach(type -> chronicle.lines.add(world.get(entity, type)));
    }
    return chronicle.lines;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8})
  void anyNumberOfThreadsGivesTheWorldThatOneGives(int threads) {
    List<Object> expected = simulate(1);
    assertThat(expected).hasSizeGreaterThan(4 * SWARM);

    for (int repeat = 0; repeat < 3; repeat++) {
      THREADS.clear();
      assertThat(simulate(threads).equals(expected)).as("the same as on one thread").isTrue();
      assertThat(THREADS).hasSizeGreaterThan(1);
    }
  }
}
