package dev.covey.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.InState;
import dev.covey.ecs.Commands;
import dev.covey.ecs.DeferredWorld;
import dev.covey.ecs.World;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SetStateTest {
  enum Mode {
    MENU,
    GAME
  }

  enum Pace {
    RUNNING,
    HALTED
  }

  sealed interface Place {
    record Town() implements Place {}

    record Dungeon(int depth) implements Place {}
  }

  private final Probe probe = new Probe();
  private final App app = new App().addState(Mode.MENU);
  private final World world = app.world();

  @GameSystem
  @InState(state = Mode.class, value = "MENU")
  static void pressStart(Commands commands) {
    commands.setState(Mode.GAME);
  }

  @GameSystem(manual = true)
  static void halt(DeferredWorld world) {
    world.setState(Pace.HALTED);
  }

  private <S> S value(Class<S> type) {
    return world.resource(State.key(type)).value();
  }

  @Test
  void aCommandTakesEffectInTheNextTransition() {
    app.addPlugins(new SetStateTestSystems()).addState(Pace.RUNNING);
    app.addSystems(Update.class, SetStateTestSystems.halt()).update();
    assertThat(List.<Object>of(value(Mode.class), value(Pace.class)))
        .containsExactly(Mode.MENU, Pace.RUNNING);
    app.update();
    assertThat(List.<Object>of(value(Mode.class), value(Pace.class)))
        .containsExactly(Mode.GAME, Pace.HALTED);
  }

  @Test
  void theLastRequestWinsAndTheCurrentValueEntersAgain() {
    app.update();
    app.addSystems(States.onExit(Mode.MENU), probe.says("exit"));
    app.addSystems(States.onEnter(Mode.MENU), probe.says("enter"));
    world.resource(NextState.key(Mode.class)).setIfDifferent(Mode.GAME);
    world.setState(Mode.MENU);
    app.update();
    assertThat(probe.take()).containsExactly("exit", "enter");
  }

  @Test
  void setsSealedStatesAndSubStatesThatAreYetToAppear() {
    app.addState(new Place.Town()).addSubState(Pace.RUNNING, Mode.GAME).update();
    world.setState(new Place.Dungeon(3));
    world.setState(Pace.HALTED);
    world.setState(Mode.GAME);
    app.update();
    assertThat(value(Place.class)).isEqualTo(new Place.Dungeon(3));
    assertThat(value(Pace.class)).isEqualTo(Pace.HALTED);
  }

  @Test
  void refusesWhatCannotBeSet() {
    assertThatThrownBy(() -> world.setState(Pace.HALTED))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("Pace to HALTED", "addState()");
    assertThatThrownBy(() -> new World().setState(Mode.GAME)).hasMessageContaining("no app");
    assertThatThrownBy(() -> world.setState(null)).hasMessage("A state cannot be null.");
    app.addComputedState(Place.Town.class, Mode.class, _ -> new Place.Town());
    assertThatThrownBy(() -> world.setState(new Place.Town())).hasMessageContaining("is computed");
  }

  @Test
  void aCommandForAMissingStateGoesToTheErrorHandler() {
    List<String> errors = new ArrayList<>();
    world.setErrorHandler(error -> errors.add(error.getMessage()));
    app.addSystems(Update.class, SetStateTestSystems.halt()).update();
    assertThat(errors).singleElement().asString().contains("Pace to HALTED", "addState()");
  }
}
