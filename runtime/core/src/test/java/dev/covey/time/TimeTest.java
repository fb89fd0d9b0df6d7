package dev.covey.time;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Message;
import dev.covey.app.App;
import dev.covey.app.First;
import dev.covey.app.FixedUpdate;
import dev.covey.app.Probe;
import dev.covey.app.Update;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.World;
import dev.covey.reflect.ReflectType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class TimeTest {
  @Message
  record Ping(int number) {}

  private final ManualClock clock = new ManualClock();
  private final App app = new App().addPlugins(new MinimalPlugins().replace(new TimePlugin(clock)));
  private final World world = app.world();
  private final VirtualTime virtual = world.resource(VirtualTime.class);
  private final Probe probe = new Probe();

  private void frame(long millis) {
    clock.advance(ofMillis(millis));
    app.update();
  }

  @Test
  @DisplayName("F1: whole steps at 64 Hz run before Update, and the remainder carries")
  void fixedSteps() {
    frame(0);
    probe.watch(app, app.fixedOrder());
    app.addSystems(Update.class, probe.says("Update"));
    frame(15);
    assertThat(probe.take()).containsExactly("Update");
    frame(1);
    assertThat(probe.take())
        .containsExactly(
            "FixedFirst",
            "FixedPreUpdate",
            "FixedUpdate",
            "FixedPostUpdate",
            "FixedLast",
            "Update");
    frame(50);
    assertThat(probe.take()).filteredOn("FixedUpdate"::equals).hasSize(3);
    assertThat(world.resource(FixedTime.class).overstepNanos())
        .isEqualTo(66_000_000 - 4 * 15_625_000);
    assertThatThrownBy(() -> FixedTime.of(Duration.ZERO)).hasMessageContaining("more than zero");
    assertThatThrownBy(() -> FixedTime.ofRate(0)).hasMessageContaining("rate is 0");
  }

  @Test
  @DisplayName("F2: virtual time is scaled, then capped, and zero at first or when paused")
  void virtualDelta() {
    frame(100);
    assertThat(virtual.delta()).isZero();
    virtual.setSpeed(0.5);
    frame(400);
    assertThat(virtual.delta()).isEqualTo(ofMillis(200));
    frame(600);
    assertThat(virtual.delta()).isEqualTo(ofMillis(250));
    virtual.setPaused(true);
    frame(10);
    assertThat(virtual.delta()).isZero();
    assertThat(virtual.elapsed()).isEqualTo(ofMillis(450));
    assertThat(world.resource(RealTime.class).elapsed()).isEqualTo(ofMillis(1010));
    assertThat(world.resource(RealTime.class).frame()).isEqualTo(3);
    assertThatThrownBy(() -> virtual.setSpeed(-1)).hasMessageContaining("speed is -1");
  }

  @Test
  @DisplayName("F3: Time is fixed inside the fixed schedules, else virtual")
  void plainTime() {
    app.insertResource(FixedTime.ofRate(100));
    frame(0);
    Runnable note =
        () ->
            probe.lines.add(
                world.resource(Time.class).delta().toMillis()
                    + "/"
                    + world.resource(Time.class).elapsed().toMillis());
    app.addSystems(First.class, Probe.system("a", note))
        .addSystems(FixedUpdate.class, Probe.system("b", note))
        .addSystems(Update.class, Probe.system("c", note));
    frame(25);
    assertThat(probe.take()).containsExactly("25/25", "10/10", "10/20", "25/25");
  }

  @Test
  @DisplayName("F4: a repeating timer counts every period, and a one-off timer finishes once")
  void timers() {
    GameTimer repeating = GameTimer.repeating(ofMillis(10));
    assertThat(repeating.tick(ofMillis(35)).timesFinished()).isEqualTo(3);
    assertThat(repeating.fraction()).isEqualTo(0.5f);
    assertThat(repeating.tick(ofMillis(4)).isFinished()).isFalse();
    repeating.setPaused(true);
    assertThat(repeating.tick(ofMillis(40)).remaining()).isEqualTo(ofMillis(1));

    GameTimer once = GameTimer.once(ofMillis(10));
    assertThat(once.tick(ofMillis(35)).timesFinished()).isEqualTo(1);
    assertThat(once.tick(ofMillis(35)).justFinished()).isFalse();
    assertThat(once.isFinished()).isTrue();
    assertThat(once.elapsed()).isEqualTo(ofMillis(10));
    once.reset();
    assertThat(once.tick(ofMillis(10)).justFinished()).isTrue();
    assertThat(GameTimer.once(Duration.ZERO).tick(Duration.ZERO).justFinished()).isTrue();
    assertThatThrownBy(() -> once.tick(ofMillis(-1))).hasMessageContaining("zero or more");
    assertThatThrownBy(() -> GameTimer.repeating(Duration.ZERO)).hasMessageContaining("period");
  }

  @Test
  void steppingAPausedAppAdvancesOneFixedStep() {
    frame(0);
    app.step(1);
    frame(5000);
    assertThat(virtual.deltaNanos()).isEqualTo(15_625_000);
    frame(5000);
    app.setPaused(false);
    frame(100);
    assertThat(virtual.deltaNanos()).isEqualTo(15_625_000);
    frame(100);
    assertThat(virtual.delta()).isEqualTo(ofMillis(100));
  }

  @Test
  void aStopwatchCountsUnlessPaused() {
    Stopwatch watch = new Stopwatch().tick(ofMillis(1500));
    watch.setPaused(true);
    assertThat(watch.tick(ofMillis(7)).elapsedSeconds()).isEqualTo(1.5);
  }

  @Test
  void timersSurviveReflectionAndTimeCanBeInspected() {
    ReflectType<GameTimer> type = world.typeRegistry().get(GameTimer.class);
    GameTimer copy =
        type.fromReflect(type.toDynamic(GameTimer.repeating(ofMillis(10)).tick(ofMillis(27))));
    assertThat(copy.timesFinished()).isEqualTo(2);
    assertThat(copy.tick(ofMillis(3)).timesFinished()).isEqualTo(1);
    assertThat(world.typeRegistry().get(VirtualTime.class).toDynamic(virtual).toString())
        .contains("speed", "elapsedNanos");
  }

  @Test
  @DisplayName("M4: a fixed step sees every message, however many frames lie between steps")
  void messagesWaitForAFixedStep() {
    app.insertResource(FixedTime.of(ofMillis(200)));
    MessageReader<Ping> reader = world.messageReader(Ping.class);
    List<Ping> seen = new ArrayList<>();
    app.addSystems(FixedUpdate.class, Probe.system("read", () -> reader.read().forEach(seen::add)));
    for (int i = 0; i <= 600; i++) {
      world.messageWriter(Ping.class).write(new Ping(i));
      frame(1);
    }
    assertThat(seen).hasSize(601);
    assertThat(world.messageReader(Ping.class).count()).isLessThanOrEqualTo(400);
  }

  @Test
  @DisplayName("M4: messages do not pile up while time is paused")
  void messagesAreBoundedWhilePaused() {
    virtual.setPaused(true);
    for (int i = 0; i < 1000; i++) {
      world.messageWriter(Ping.class).write(new Ping(i));
      frame(16);
    }
    assertThat(world.messageReader(Ping.class).count()).isBetween(63, 128);
  }
}
