package dev.covey.ecs;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.app.Update;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  @Resource
  static final class Stagehand {
    final CyclicBarrier meeting = new CyclicBarrier(2);
    final Map<String, Thread> ran = new ConcurrentHashMap<>();
    volatile boolean failing = true;

    void note(String system) {
      ran.put(system, Thread.currentThread());
    }
  }

  @Component
  record Seed(int sower) {}

  private final Stagehand hand = new Stagehand();
  private final App app = new App().insertResource(hand);

  @GameSystem
  static void left(Res<Stagehand> hand, Commands commands) throws Exception {
    commands.spawn(new Seed(1));
    hand.get().meeting.await(20, SECONDS);
  }

  @GameSystem
  static void right(Res<Stagehand> hand, Commands commands) throws Exception {
    commands.spawn(new Seed(2));
    hand.get().meeting.await(20, SECONDS);
  }

  @GameSystem
  static void fragile(Res<Stagehand> hand, Commands commands) {
    commands.spawn(new Seed(3));
    if (hand.get().failing) {
      throw new IllegalStateException("cracked");
    }
  }

  @GameSystem(after = "fragile")
  static void dependent(Res<Stagehand> hand) {
    hand.get().note("dependent");
  }

  @GameSystem(mainThread = true)
  static void bystander(Res<Stagehand> hand, Commands commands) {
    hand.get().note("bystander");
    commands.spawn(new Seed(4));
  }

  @BeforeEach
  void alwaysUseThreads() {
    app.world().setThreads(4);
    app.world().setParallelThreshold(Duration.ZERO);
  }

  @Test
  void systemsThatSpawnOverlap() {
    app.addSystems(Update.class, ParallelTestSystems.left(), ParallelTestSystems.right()).update();

    assertThat(app.world().query(Seed.class)).containsExactly(new Seed(1), new Seed(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aFailureStopsOnlyWhatWaitsForItAndTheNextFrameRuns(int threads) {
    app.world().setThreads(threads);
    app.addSystems(
        Update.class,
        ParallelTestSystems.fragile(),
        ParallelTestSystems.dependent(),
        ParallelTestSystems.bystander());

    assertThatThrownBy(app::update).hasMessageContainingAll("fragile", "cracked");
    assertThat(hand.ran).containsOnlyKeys("bystander");
    assertThat(app.world().query(Seed.class)).containsExactly(new Seed(4));

    hand.failing = false;
    app.update();
    assertThat(hand.ran).containsKey("dependent");
    assertThat(app.world().query(Seed.class))
        .containsExactly(new Seed(4), new Seed(3), new Seed(4));
  }

  @Test
  void theWorkersOutliveAFailure() {
    app.addSystems(
        Update.class,
        ParallelTestSystems.left(),
        ParallelTestSystems.right(),
        ParallelTestSystems.fragile());

    for (int frame = 1; frame <= 10; frame++) {
      assertThatThrownBy(app::update).hasMessageContaining("cracked");
      assertThat(app.world().query(Seed.class).count()).isEqualTo(2 * frame);
    }
  }

  @Test
  void aMainThreadSystemNeverRunsOnAWorker() {
    app.addSystems(
        Update.class,
        ParallelTestSystems.left(),
        ParallelTestSystems.right(),
        ParallelTestSystems.bystander());

    for (int frame = 0; frame < 50; frame++) {
      app.update();
      assertThat(hand.ran).containsEntry("bystander", Thread.currentThread());
    }
  }

  @Test
  void idsThatNobodyTookAreUsedLater() {
    hand.failing = false;
    app.addSystems(Update.class, ParallelTestSystems.fragile(), ParallelTestSystems.bystander());
    for (int frame = 0; frame < 100; frame++) {
      app.update();
    }

    assertThat(app.world().spawn().index()).isEqualTo(app.world().entityCount() - 1);
  }

  @Test
  void aThreadCountOutOfRangeIsRefused() {
    assertThatThrownBy(() -> app.world().setThreads(0)).hasMessageContaining("1 to 1024 threads");
  }
}
