package dev.covey.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.app.App;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.SystemException;
import dev.covey.ecs.World;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SignalsTest {
  @Component
  @Reflect
  record Bar(Signal<Integer> health, Computed<String> label, TriggerSignal flash) {}

  private final ArrayDeque<Runnable> work = new ArrayDeque<>();
  private final App app = new App().addPlugins(new SignalPlugin(work::add));
  private final World world = app.world();
  private final Signals signals = world.resource(Signals.class);
  private final Signal<Integer> x = signals.signal("x", 1);
  private final List<Object> log = new ArrayList<>();
  private final List<SystemException> errors = new ArrayList<>();

  @AfterEach
  void close() {
    app.close();
  }

  private <T> T logged(T value) {
    log.add(value);
    return value;
  }

  private void set(int value) {
    signals.send(x, value);
    app.update();
  }

  @Test
  void sendsTakeEffectTogetherAndTheLastWins() {
    Signal<String> y = signals.signal("y", "a");
    signals.effect("both", x, y, (w, a, b) -> log.add(a + b));
    app.update();
    signals.send(x, 2);
    signals.send(y, "b");
    assertThat(signals.get(x)).isEqualTo(1);
    set(3);
    signals.send(x, 9);
    set(3);
    assertThat(log).containsExactly("1a", "3b");
  }

  @Test
  void aDiamondRunsEachNodeOnceAndOnlyWhenRead() {
    Computed<String> left = signals.computed("left", x, v -> logged("l" + v));
    Computed<String> right = signals.computed("right", x, v -> logged("r" + v));
    Computed<String> all = signals.computed("all", right, left, x, (r, l, v) -> logged(r + l + v));
    set(2);
    set(3);
    assertThat(log).isEmpty();
    signals.get(all);
    signals.get(all);
    assertThat(log).containsExactly("l3", "r3", "r3l33");
  }

  @Test
  void anEffectsSendsWaitForTheNextFrame() {
    signals.effect("count", x, (w, v) -> signals.send(x, v + 1));
    signals.effect("spawn", x, (w, v) -> w.spawn(new Name(logged("n" + v))));
    app.update();
    app.update();
    assertThat(log).containsExactly("n1", "n2");
  }

  @Test
  void aTriggerWakesItsReadersOnceAFrame() {
    TriggerSignal bell = signals.trigger("bell");
    signals.effect("ring", bell, (w, fired) -> log.add("ring"));
    app.update();
    assertThat(log).isEmpty();
    for (int i = 0; i < 2; i++) {
      signals.fire(bell);
      signals.fire(bell);
      app.update();
      app.update();
    }
    assertThat(log).hasSize(2);
  }

  @Test
  void anErrorIsAValue() {
    world.setErrorHandler(errors::add);
    Computed<Integer> share = signals.computed("share", x, v -> 6 / v);
    Computed<Integer> twice = signals.computed("twice", share, v -> 2 * v);
    signals.effect("sees", twice.outcome(), (w, o) -> log.add(o.orElse(-1)));
    signals.effect("blind", twice, (w, v) -> log.add("v" + v));
    set(0);
    assertThatThrownBy(() -> signals.get(twice))
        .hasMessageContaining("share")
        .hasCauseInstanceOf(ArithmeticException.class);
    set(3);
    assertThat(log).containsExactly(-1, 4, "v4");
    assertThat(errors).singleElement().matches(SystemException::isWarning);
    assertThat(errors.get(0)).hasMessageContaining("blind");
  }

  @Test
  void aThrowingEffectLosesNoOther() {
    signals.effect("bad", x, (w, v) -> Integer.parseInt("no"));
    signals.effect("good", x, (w, v) -> log.add(v));
    assertThatThrownBy(app::update).hasMessageContaining("bad");
    app.update();
    assertThat(log).containsExactly(1);
  }

  @Test
  void aCycleIsRefusedByNameAndChangesNothing() {
    Computed<Integer> a = signals.computed("a", x, v -> v + 1);
    Computed<Integer> b = signals.computed("b", a, v -> v + 1);
    Computed<Integer> c = signals.computed("c", b, v -> v + 1);
    assertThatThrownBy(() -> signals.rewire(a, x, c)).hasMessageContaining("a -> c -> b -> a");
    set(5);
    assertThat(signals.get(c)).isEqualTo(8);
  }

  @Test
  void misuseIsExplained() {
    Computed<Integer> sly = signals.computed("sly", x, v -> signals.get(x));
    assertThatThrownBy(() -> signals.get(sly)).hasMessageContaining("Declare a source");
    assertThatThrownBy(() -> signals.rewire(sly, List.of(x, x))).hasMessageContaining("not 2");
    assertThatThrownBy(() -> signals.rewire(sly, sly, x)).hasMessageContaining("does not read");
    assertThatThrownBy(() -> signals.send(new Signal<>(sly.entity()), 1))
        .hasMessageContaining("COMPUTED");
    assertThatThrownBy(() -> signals.send(x, null)).hasMessageContaining("Optional");
  }

  @Test
  void despawningUnsubscribesAndReadersCanBeRewired() {
    Effect effect = signals.effect("log", x, (w, v) -> log.add(v));
    Computed<Integer> copy = signals.computed("copy", x, v -> v);
    app.update();
    world.despawn(effect.entity());
    set(2);
    assertThat(log).containsExactly(1);
    world.despawn(x.entity());
    assertThat(signals.contains(x.entity())).isFalse();
    assertThatThrownBy(() -> signals.get(copy)).hasMessageContaining("despawned");
    assertThatThrownBy(() -> signals.send(x, 1)).isInstanceOf(SignalException.class);
    signals.rewire(copy, x, signals.signal("y", 7));
    assertThat(signals.get(copy)).isEqualTo(7);
  }

  @Test
  void anActionDoesNotRestartWhileRunning() {
    Action action = signals.action("fetch", x, v -> w -> log.add(v));
    app.update();
    set(2);
    set(3);
    assertThat(work).hasSize(1);
    work.remove().run();
    assertThat(log).isEmpty();
    app.update();
    assertThat(log).containsExactly(1);
    work.remove().run();
    app.update();
    assertThat(log).containsExactly(1, 3);
    assertThat(signals.isRunning(action)).isFalse();
  }

  @Test
  void aFailedActionIsReportedAndADespawnedOneAppliesNothing() {
    world.setErrorHandler(errors::add);
    signals.action(
        "disk",
        x,
        v -> {
          throw new IOException("full");
        });
    Action dropped = signals.action("dropped", x, v -> w -> log.add(v));
    app.update();
    work.forEach(Runnable::run);
    world.despawn(dropped.entity());
    app.update();
    assertThat(log).isEmpty();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0))
        .hasMessageContaining("disk")
        .hasRootCauseInstanceOf(IOException.class);
  }

  @Test
  void aLongChainNeedsNoStack() {
    Source<Integer> last = x;
    for (int i = 0; i < 50_000; i++) {
      last = signals.computed("link", last, v -> v + 1);
    }
    signals.effect("end", last, (w, v) -> log.add(v));
    app.update();
    set(2);
    assertThat(log).containsExactly(50_001, 50_002);
  }

  @Test
  void handlesSitInComponentsAndSurviveASnapshot() {
    Bar bar = new Bar(x, signals.computed("label", x, v -> "hp " + v), signals.trigger("flash"));
    Entity owner = world.spawn(bar);
    world.snapshot().restore();
    set(4);
    assertThat(world.resource(Signals.class).get(world.get(owner, Bar.class).label()))
        .isEqualTo("hp 4");
    assertThat(world.get(x.entity(), Name.class).value()).isEqualTo("x");
  }

  @Test
  void anIdleFrameMakesNoGarbage() {
    Computed<Integer> next = signals.computed("next", x, v -> v + 1);
    signals.effect("log", next, (w, v) -> log.add(v));
    signals.action("slow", x, v -> w -> log.add(v));
    app.update();
    set(2);
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = -1;
    for (int round = 0; round < 20 && bytes != 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int frame = 0; frame < 200; frame++) {
        app.update();
        signals.get(next);
      }
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(bytes).isZero();
  }
}
