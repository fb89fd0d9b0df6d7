package dev.covey.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.covey.ecs.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BetweenFramesTest {
  enum Mode {
    MENU,
    GAME
  }

  private final App app = new App();
  private final List<String> calls = new ArrayList<>();

  void overloaded() {
    calls.add("plain");
  }

  void overloaded(World world) {
    visit(world);
  }

  void variable(Object... arguments) {
    calls.add(arguments.length + " arguments");
  }

  void visit(World world) {
    calls.add("own world: " + world.equals(app.world()));
  }

  @Test
  void aTaskChangesTheWorldAheadOfTheFrame() {
    app.addState(Mode.MENU);
    app.betweenFrames(world -> world.setState(Mode.GAME));
    app.update();
    assertThat(app.world().resource(State.key(Mode.class)).value()).isEqualTo(Mode.GAME);
  }

  @Test
  void bothKindsRunInOneOrderEvenWhilePaused() {
    app.betweenFrames(() -> calls.add("first"))
        .betweenFrames(this::visit, _ -> calls.add("third"))
        .betweenFrames(this::visit)
        .setPaused(true);
    app.update();
    assertThat(calls).containsExactly("first", "own world: true", "third", "own world: true");
  }

  @Test
  void callsThatCouldMeanEitherFormKeepMeaningARunnable() {
    app.betweenFrames(this::overloaded).betweenFrames(this::variable);
    Runnable task = () -> calls.add("passed on");
    List.of(task).forEach(app::betweenFrames);
    assertThat(Optional.of(task).map(app::betweenFrames)).contains(app);
    assertThatNullPointerException().isThrownBy(() -> app.betweenFrames(null));
    app.update();
    assertThat(calls).containsExactly("plain", "0 arguments", "passed on", "passed on");
  }
}
