package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.IfPresent;
import dev.covey.annotation.Resource;
import dev.covey.app.Update;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class ResourceTest {
  @Resource
  record Score(int points) {}

  @Resource
  static final class Log {
    final List<String> lines = new ArrayList<>();
  }

  @Resource(mainThread = true)
  static final class Screen {
    final Set<Thread> threads = new HashSet<>();
  }

  @GameSystem(manual = true)
  static void watch(OptionalRes<Score> score, ResMut<Log> log) {
    String flags = (score.isAdded() ? " added" : "") + (score.isChanged() ? " changed" : "");
    log.get().lines.add(score.orElse(new Score(-1)).points() + flags);
  }

  @GameSystem(manual = true)
  static void watchIfPresent(@IfPresent Res<Score> score, ResMut<Log> log) {
    log.get().lines.add(score.get().points() + (score.isAdded() ? " added" : ""));
  }

  @GameSystem(manual = true)
  static void need(Res<Score> score) {}

  @GameSystem(manual = true)
  static void count(OptionalResMut<Score> score, ResMut<Log> log) {
    log.get().lines.add("changed " + score.isChanged());
    score.setIfDifferent(new Score(score.isPresent() ? score.get().points() + 1 : 1));
  }

  @GameSystem(manual = true)
  static void draw(Res<Screen> screen) {
    screen.get().threads.add(Thread.currentThread());
  }

  @GameSystem(manual = true)
  static void idle() {
    LockSupport.parkNanos(200_000);
  }

  private final World world = new World();
  private final Schedule update = world.schedule(Update.class);
  private final Log log = new Log();

  ResourceTest() {
    world.insertResource(log);
  }

  @Test
  @DisplayName("T1, T3: adding, replacing, set-if-different and bypass")
  void changeDetection() {
    update.addSystems(ResourceTestSystems.watch());
    ResMut<Score> score = world.resourceMut(Score.class);
    List<Runnable> steps =
        List.of(
            () -> {},
            () -> world.insertResource(new Score(1)),
            () -> {},
            () -> world.insertResource(new Score(1)),
            () -> assertThat(score.setIfDifferent(new Score(1))).isFalse(),
            () -> assertThat(score.setIfDifferent(new Score(2))).isTrue(),
            () -> score.setUnmarked(new Score(3)),
            score::markChanged,
            () -> {
              score.markChanged();
              world.removeResource(Score.class);
            });
    for (Runnable step : steps) {
      step.run();
      update.run();
    }
    assertThat(log.lines)
        .containsExactly(
            "-1", "1 added changed", "1", "1 changed", "1", "2 changed", "3", "3 changed", "-1");
  }

  @Test
  @DisplayName("T2: a system's own writes are not changes to it")
  void anOptionalWriterAddsTheResource() {
    update.addSystems(ResourceTestSystems.count());
    update.run();
    update.run();
    assertThat(world.resource(Score.class)).isEqualTo(new Score(2));
    assertThat(log.lines).containsExactly("changed false", "changed false");
  }

  @Test
  @DisplayName("S6: a missing resource is an error")
  void missing() {
    update.addSystems(ResourceTestSystems.need());
    assertThatThrownBy(update::run)
        .isInstanceOf(SystemException.class)
        .hasMessageContainingAll("ResourceTest.need", "Score");
    ResMut<Score> score = world.resourceMut(Score.class);
    assertThatThrownBy(() -> score.setUnmarked(new Score(1)))
        .isInstanceOf(NoSuchResourceException.class);
    assertThat(world.hasResource(Score.class)).isFalse();
  }

  @Test
  @DisplayName("S6: @IfPresent skips the system instead")
  void skipped() {
    update.addSystems(ResourceTestSystems.watchIfPresent());
    update.run();
    world.insertResource(new Score(4));
    update.run();
    update.run();
    assertThat(log.lines).containsExactly("4 added", "4");
  }

  @Test
  void aMainThreadResourceKeepsItsSystemsOnTheCallersThread() {
    world.setThreads(4);
    world.setParallelThreshold(Duration.ZERO);
    world.insertResource(new Screen());
    update.addSystems(ResourceTestSystems.idle(), ResourceTestSystems.draw());
    for (int i = 0; i < 100; i++) {
      update.run();
    }
    assertThat(world.resource(Screen.class).threads).containsExactly(Thread.currentThread());
  }
}
