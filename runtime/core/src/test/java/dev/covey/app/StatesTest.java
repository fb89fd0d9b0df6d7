package dev.covey.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.World;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class StatesTest {
  enum Mode {
    MENU,
    GAME
  }

  enum Pace {
    RUNNING,
    HALTED
  }

  enum Music {
    ON
  }

  sealed interface Place {
    record Town() implements Place {}

    record Dungeon(int depth) implements Place {}
  }

  private final Probe probe = new Probe();
  private final App app = new App().addState(Mode.MENU);
  private final World world = app.world();

  private <S> NextState<S> next(Class<S> type) {
    return world.resource(NextState.key(type));
  }

  private <S> S value(Class<S> type) {
    return world.hasResource(State.key(type)) ? world.resource(State.key(type)).value() : null;
  }

  private void watch(Object... values) {
    for (Object value : values) {
      app.addSystems(States.onEnter(value), probe.says("+" + value));
      app.addSystems(States.onExit(value), probe.says("-" + value));
    }
  }

  private List<String> frame() {
    app.update();
    return probe.take();
  }

  private List<String> go(Mode mode) {
    next(Mode.class).set(mode);
    return frame();
  }

  @Test
  @DisplayName("X1: transitions run before PreStartup and after PreUpdate; the last request wins")
  void timing() {
    watch(Mode.MENU, Mode.GAME);
    app.addSystems(PreStartup.class, probe.says("start"))
        .addSystems(PreUpdate.class, probe.says("pre"))
        .addSystems(Update.class, probe.says("update"));
    assertThat(frame()).containsExactly("+MENU", "start", "pre", "update");
    next(Mode.class).set(Mode.MENU);
    assertThat(go(Mode.GAME)).containsExactly("pre", "-MENU", "+GAME", "update");
  }

  @Test
  @DisplayName("X1: the first transition only enters, even after a request")
  void earlyRequest() {
    watch(Mode.MENU, Mode.GAME);
    assertThat(value(Mode.class)).isEqualTo(Mode.MENU);
    assertThat(go(Mode.GAME)).containsExactly("+GAME");
  }

  @Test
  @DisplayName("X2: values, then exits from dependents up, transitions, entries from sources down")
  void order() {
    app.addComputedState(Music.class, Pace.class, pace -> Music.ON)
        .addSubState(Pace.RUNNING, Mode.GAME);
    frame();
    watch(Mode.MENU, Mode.GAME, Pace.RUNNING, Music.ON);
    app.addSystems(States.onTransition(Mode.GAME, Mode.MENU), probe.says("back"));
    app.addSystems(
        States.onExit(Music.ON),
        Probe.system("look", () -> probe.lines.add(value(Mode.class) + " " + value(Pace.class))));
    assertThat(go(Mode.GAME)).containsExactly("-MENU", "+GAME", "+RUNNING", "+ON");
    assertThat(go(Mode.MENU))
        .containsExactly("-ON", "MENU null", "-RUNNING", "-GAME", "back", "+MENU");
  }

  @Test
  @DisplayName(
      "X3: set reruns exit and enter; setIfDifferent keeps only the transition and message")
  void sameValue() {
    frame();
    watch(Mode.MENU);
    app.addSystems(States.onTransition(Mode.MENU, Mode.MENU), probe.says("same"));
    assertThat(go(Mode.MENU)).containsExactly("-MENU", "same", "+MENU");
    MessageReader<StateChanged<Mode>> changes = world.messageReader(StateChanged.key(Mode.class));
    changes.clear();
    next(Mode.class).setIfDifferent(Mode.MENU);
    assertThat(frame()).containsExactly("same");
    assertThat(changes.read().iterator().next())
        .isEqualTo(new StateChanged<>(Mode.MENU, Mode.MENU));
  }

  @Test
  @DisplayName("X4: a sub-state keeps its value, and takes a request only if it exists or appears")
  void subStates() {
    app.addSubState(Pace.RUNNING, Mode.GAME);
    watch(Pace.RUNNING, Pace.HALTED);
    next(Pace.class).set(Pace.HALTED);
    assertThat(frame()).isEmpty();
    assertThat(go(Mode.GAME)).containsExactly("+RUNNING");
    next(Pace.class).set(Pace.HALTED);
    assertThat(frame()).containsExactly("-RUNNING", "+HALTED");
    assertThat(go(Mode.GAME)).isEmpty();
    assertThat(value(Pace.class)).isEqualTo(Pace.HALTED);
    assertThat(go(Mode.MENU)).containsExactly("-HALTED");
    next(Pace.class).set(Pace.HALTED);
    assertThat(go(Mode.GAME)).containsExactly("+HALTED");
  }

  @Test
  @DisplayName("X5: a computed state follows its source, and an equal result enters again")
  void computed() {
    app.addComputedState(Music.class, Mode.class, mode -> mode == Mode.GAME ? Music.ON : null);
    watch(Music.ON);
    assertThat(frame()).isEmpty();
    assertThat(go(Mode.GAME)).containsExactly("+ON");
    assertThat(frame()).isEmpty();
    assertThat(go(Mode.GAME)).containsExactly("-ON", "+ON");
    assertThat(go(Mode.MENU)).containsExactly("-ON");
    assertThat(value(Music.class)).isNull();
  }

  @Test
  @DisplayName("X5: with a list of sources, an equal result does not enter again")
  void computedFromSeveral() {
    app.addState(new Place.Town())
        .addComputedState(
            Music.class,
            List.of(Mode.class, Place.class),
            sources ->
                sources.find(Place.class).orElseThrow() instanceof Place.Town ? Music.ON : null);
    watch(Music.ON, new Place.Dungeon(2));
    assertThat(frame()).containsExactly("+ON");
    assertThat(go(Mode.GAME)).isEmpty();
    next(Place.class).set(new Place.Dungeon(2));
    assertThat(frame()).containsExactly("-ON", "+Dungeon[depth=2]");
  }

  @Test
  void inStateIsFalseWhileTheStateIsAbsent() {
    app.addSubState(Pace.RUNNING, Mode.GAME)
        .addSystems(Update.class, probe.says("run").runIf(States.inState(Pace.RUNNING)));
    assertThat(frame()).isEmpty();
    assertThat(go(Mode.GAME)).containsExactly("run");
    next(Pace.class).set(Pace.HALTED);
    assertThat(frame()).isEmpty();
  }

  @Test
  void inStateTakesSeveralValues() {
    app.addSystems(Update.class, probe.says("run").runIf(States.inState(Mode.MENU, Mode.GAME)));
    assertThat(frame()).containsExactly("run");
    assertThat(go(Mode.GAME)).containsExactly("run");
  }

  @Test
  void scopedEntitiesEndWithTheirStateEvenIfDisabled() {
    frame();
    Entity button = world.spawn(new DespawnOnExit(Mode.MENU));
    Entity hidden = world.spawn(new DespawnOnExit(Mode.MENU), new Disabled());
    Entity splash = world.spawn(new DespawnOnEnter(Mode.GAME));
    Entity hero = world.spawn(new DespawnOnExit(Mode.GAME));
    app.addSystems(
        States.onExit(Mode.MENU),
        Probe.system("look", () -> probe.lines.add("alive " + world.isAlive(button))));
    assertThat(go(Mode.GAME)).containsExactly("alive true");
    assertThat(List.of(button, hidden, splash, hero))
        .filteredOn(world::isAlive)
        .containsExactly(hero);
  }

  @Test
  void aFailedExitIsNamedAndTheEntryStillRuns() {
    frame();
    watch(Mode.GAME);
    app.addSystems(
        States.onExit(Mode.MENU),
        Probe.system(
            "bad",
            () -> {
              throw new IllegalStateException("broken");
            }));
    assertThatThrownBy(() -> go(Mode.GAME)).hasMessageContaining("OnExit(Mode.MENU)");
    assertThat(frame()).containsExactly("+GAME");
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> app.addState(Mode.GAME)).hasMessageContaining("already");
    assertThatThrownBy(() -> States.onTransition(Mode.GAME, Pace.HALTED))
        .hasMessageContaining("different states");
    app.addSubState(Pace.RUNNING, Music.ON);
    assertThatThrownBy(app::update).hasMessageContaining("Music, which the app lacks");
    app.addSubState(Music.ON, Pace.RUNNING);
    assertThatThrownBy(app::update).hasMessageContaining("Pace -> Music -> Pace");
  }
}
