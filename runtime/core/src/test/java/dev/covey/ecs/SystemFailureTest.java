package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.GameSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SystemFailureTest extends ScheduleRig {
  @SuppressWarnings("DoNotCallSuggester") // These systems exist to throw.
  static final class Faults {
    @GameSystem
    static void crash(Commands commands) throws IOException {
      commands.spawn(new Barley());
      throw new IOException("disk full");
    }

    @GameSystem
    static void grumble() {
      throw new SystemWarning("dry");
    }

    @GameSystem
    static void insist() {
      throw new AssertionError("impossible");
    }

    @GameSystem
    static void wilt(Barley seed) {
      throw new IllegalStateException("wilted " + seed);
    }

    @GameSystem
    static void queueFault(Commands commands) {
      commands.queue(world -> {
        throw new IllegalStateException("bad command");
      });
      commands.spawn(new Barley());
    }

    @GameSystem
    static void recurse(World world) {
      world.schedule(Season.class).run();
    }
  }

  private final SystemDescriptor<Void, Void> crash = SystemFailureTest_FaultsSystems.crash();
  private final SystemDescriptor<Void, Void> grumble = SystemFailureTest_FaultsSystems.grumble();

  @Test
  void aFailureNamesSystemAndScheduleAndLosesOnlyItsOwnCommands() {
    assertThatThrownBy(() -> run(sow, crash.runIf(Conditions.runOnce()), a.after(crash)))
        .isInstanceOf(SystemException.class)
        .hasMessageContainingAll(crash.name(), "schedule Season", "disk full")
        .hasCauseInstanceOf(IOException.class);
    assertThat(notes.lines).isEmpty();
    assertThat(world.entityCount()).isEqualTo(1);
    assertThat(run()).containsExactly("a");
    assertThat(world.entityCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aHandlerGetsFailuresInOrderOnTheSchedulesThread(int threads) {
    world.setThreads(threads);
    world.setParallelThreshold(Duration.ZERO);
    Thread caller = Thread.currentThread();
    List<String> seen = new ArrayList<>();
    world.setErrorHandler(
        error -> seen.add(caller.equals(Thread.currentThread()) ? error.system() : "elsewhere"));
    schedule.addSystems(crash, grumble, drain, a.after(crash));
    for (int frame = 0; frame < 20; frame++) {
      seen.clear();
      assertThat(run()).containsExactly("a");
      assertThat(seen).containsExactly(crash.name(), grumble.name(), drain.name());
    }
  }

  @Test
  void aWarningStopsOnlyAStrictWorld() {
    assertThat(run(grumble, a.after(grumble))).containsExactly("a");
    world.setErrorHandler(ErrorHandler.strict());
    assertThatThrownBy(schedule::run).hasMessageContainingAll(grumble.name(), "dry");
  }

  @Test
  void aFailedAssertionNamesItsSystem() {
    assertThatThrownBy(() -> run(SystemFailureTest_FaultsSystems.insist()))
        .hasMessageContainingAll("Faults.insist", "Season")
        .hasCauseInstanceOf(AssertionError.class);
  }

  @Test
  void aPerEntityFailureNamesTheEntity() {
    Entity seed = world.spawn(new Barley());
    assertThatThrownBy(() -> run(SystemFailureTest_FaultsSystems.wilt()))
        .hasMessageContainingAll("Faults.wilt", "Season", "entity " + seed);
    world.despawn(seed);
    assertThat(run(a)).containsExactly("a");
  }

  @Test
  void aFailedCommandGoesToTheHandlerAndTheRestApply() {
    List<SystemException> errors = collectErrors();
    run(SystemFailureTest_FaultsSystems.queueFault());
    assertThat(errors).singleElement().asString().contains("Faults.queueFault", "bad command");
    assertThat(world.entityCount()).isEqualTo(1);
  }

  @Test
  void aFailedConditionNamesWhatItGuardsAndSkipsIt() {
    List<SystemException> errors = collectErrors();
    assertThat(run(a.runIf(wet), b.inSet(Late.class), SystemGroup.set(Late.class).runIf(wet), c))
        .containsExactly("c");
    assertThat(errors).hasSize(2);
    assertThat(errors.get(0)).hasMessageContainingAll(wet.name(), a.name(), "Season", "Water");
    assertThat(errors.get(1)).hasMessageContainingAll(wet.name(), "Late", "Season");
  }

  @Test
  void aScheduleCannotRunItself() {
    assertThatThrownBy(() -> run(SystemFailureTest_FaultsSystems.recurse()))
        .hasMessageContainingAll("Faults.recurse", "Schedule Season is running");
  }

  @Test
  void flightRecorderGetsAnEventForEachRun(@TempDir Path folder) throws IOException {
    collectErrors();
    Path file = folder.resolve("systems.jfr");
    try (jdk.jfr.Recording recording = new jdk.jfr.Recording()) {
      recording.enable("dev.covey.System");
      recording.start();
      run(a, sip, crash);
      recording.stop();
      recording.dump(file);
    }
    assertThat(jdk.jfr.consumer.RecordingFile.readAllEvents(file))
        .filteredOn(
            event -> event.hasField("schedule") && event.getString("schedule").equals("Season"))
        .map(event -> event.getString("system") + " " + event.getBoolean("failed"))
        .containsExactlyInAnyOrder(a.name() + " false", crash.name() + " true");
  }
}
