package dev.covey.samples.states;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.InState;
import dev.covey.annotation.OnEnter;
import dev.covey.app.App;
import dev.covey.app.DespawnOnExit;
import dev.covey.app.State;
import dev.covey.ecs.Commands;
import dev.covey.ecs.World;
import dev.covey.samples.cli.Invocation;
import java.io.PrintStream;

/** A menu that starts a game, which can be paused; the music follows from that. */
public final class StatesSample {
  private StatesSample() {}

  enum Mode {
    MENU,
    GAME
  }

  enum Pace {
    RUNNING,
    PAUSED
  }

  enum Music {
    BATTLE
  }

  @GameSystem
  @OnEnter(state = Mode.class, value = "MENU")
  static void showMenu(Commands commands) {
    commands.spawn(new DespawnOnExit(Mode.MENU));
  }

  @GameSystem
  @InState(state = Mode.class, value = "MENU")
  static void pressStart(Commands commands) {
    commands.setState(Mode.GAME);
  }

  /** Prints the states after each of three frames. */
  @SuppressWarnings("NullAway") // It misses that a computed state may be null.
  public static void run(Invocation invocation) {
    try (App app = new App().addPlugins(new StatesSampleSystems())) {
      app.addState(Mode.MENU);
      app.addSubState(Pace.RUNNING, Mode.GAME);
      app.addComputedState(Music.class, Pace.class, p -> p == Pace.RUNNING ? Music.BATTLE : null);
      frame(app, invocation.out());
      frame(app, invocation.out());
      app.world().setState(Pace.PAUSED);
      frame(app, invocation.out());
    }
  }

  private static void frame(App app, PrintStream out) {
    app.update();
    World world = app.world();
    out.println(
        show(world, Mode.class)
            + show(world, Pace.class)
            + show(world, Music.class)
            + "entities: "
            + world.entityCount());
  }

  private static <S> String show(World world, Class<S> type) {
    return world.hasResource(State.key(type)) ? world.resource(State.key(type)).value() + " " : "";
  }
}
