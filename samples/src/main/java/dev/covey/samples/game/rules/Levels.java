package dev.covey.samples.game.rules;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.InState;
import dev.covey.annotation.OnEnter;
import dev.covey.annotation.OnTransition;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Query;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.World;
import dev.covey.scene.Scene;
import dev.covey.scene.Scenes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The level files, and the systems that lay a level out. */
@Resource
record Levels(List<Scene> scenes) {
  private static final List<String> FILES = List.of("sunrise", "prism", "covey", "citadel");

  /** A row of bricks, counted from the top. A digit is a brick's strength; the rest are gaps. */
  @Component
  @Reflect(path = "breaker.Row")
  record Row(int line, float hue, float hueStep, String cells) {}

  /** Reads every file now, so that no frame of a seeded game depends on the speed of a disk. */
  static Levels read(Scenes reader) {
    List<Scene> scenes = new ArrayList<>();
    for (String name : FILES) {
      String file = name + ".scn.ron";
      try (InputStream in = Levels.class.getResourceAsStream(file)) {
        scenes.add(reader.read(Objects.requireNonNull(in, file), file));
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read the level " + file, e);
      }
    }
    return new Levels(scenes);
  }

  @GameSystem
  @OnEnter(state = Mode.class, value = "MENU")
  static void newGame(World world) {
    world.insertResource(new Progress());
    layOut(world);
  }

  @GameSystem
  @OnTransition(state = Mode.class, from = "OVER", to = "GAME")
  static void playAgain(World world) {
    // A save from an earlier version arrives by this transition too, and it has lives left.
    if (world.resource(Progress.class).lives == 0) {
      newGame(world);
    }
  }

  @GameSystem
  @InState(state = Pace.class, value = "RUNNING")
  static void advance(Query<Brick> bricks, ResMut<Progress> progress, Commands commands) {
    if (bricks.isEmpty()) {
      progress.get().score += 1000;
      progress.get().level++;
      commands.queue(Levels::layOut);
    }
  }

  @GameSystem(before = "advance")
  static void buildRow(Entity entity, Row row, Commands commands) {
    float y = Field.CEILING - 64 - row.line() * 2 * Brick.HALF_HEIGHT;
    for (int column = 0; column < row.cells().length(); column++) {
      int strength = Character.digit(row.cells().charAt(column), 10);
      if (strength > 0) {
        float x = (2 * column + 1 - row.cells().length()) * Brick.HALF_WIDTH;
        float hue = (row.hue() + column * row.hueStep()) % 360;
        commands.spawn(new Position(x, y), new Brick(hue < 0 ? hue + 360 : hue, strength));
      }
    }
    commands.entity(entity).despawn();
  }

  private static void clearField(World world) {
    List<Entity> pieces = new ArrayList<>();
    world.query(Entity.class, Filter.with(Position.class)).forEach(pieces::add);
    world.query(Entity.class, Filter.with(Row.class)).forEach(pieces::add);
    pieces.forEach(world::despawn);
  }

  private static void layOut(World world) {
    clearField(world);
    List<Scene> scenes = world.resource(Levels.class).scenes();
    int number = world.resource(Progress.class).level;
    scenes.get(Math.floorMod(number - 1, scenes.size())).spawn(world);
    world.spawn(new Position(0, Field.PADDLE_Y), new Paddle(Paddle.NARROW, 0));
    world.spawn(new Position(0, Balls.REST_Y), new Ball(0, 0, true));
  }
}
