package dev.covey.samples.game.view;

import dev.covey.annotation.Added;
import dev.covey.annotation.Changed;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.SystemDefaults;
import dev.covey.app.PostUpdate;
import dev.covey.color.Color;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.SystemSet;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.text.Text;
import dev.covey.samples.game.rules.Ball;
import dev.covey.samples.game.rules.Brick;
import dev.covey.samples.game.rules.Paddle;
import dev.covey.samples.game.rules.Position;
import dev.covey.samples.game.rules.Power;
import dev.covey.save.Unsaved;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;

/** Gives each piece a sprite as it appears, whether from a level, the rules or a saved game. */
@SystemDefaults(schedule = PostUpdate.class)
final class Pieces {
  private Pieces() {}

  @GameSystem(sets = Dressing.class)
  @Changed(Brick.class)
  static void dressBrick(Entity entity, Brick brick, Art art, Commands commands) {
    Sprite sprite = Sprite.of(art.brickOf(brick.strength())).withSize(88, 50);
    commands.entity(entity).insert(sprite.withColor(Art.neon(brick.hue())));
  }

  @GameSystem(sets = Dressing.class)
  @Added(Paddle.class)
  static void dressPaddle(Entity entity, Art art, Commands commands) {
    Sprite shine = Sprite.of(art.paddle()).withSize(136, 16);
    commands
        .entity(entity)
        .insert(Sprite.of(art.paddle()).withSize(160, 58).withColor(Art.neon(185)))
        .withChild(shine, new Unsaved(), Transform.at(0, 0, 0.1f));
  }

  @GameSystem(sets = Dressing.class)
  @Added(Ball.class)
  static void dressBall(Entity entity, Art art, Commands commands) {
    Sprite halo = Backdrop.glow(art, Color.hsl(195, 1, 0.85f), 64, 64);
    commands
        .entity(entity)
        .insert(Sprite.of(art.ball()).withSize(20, 20), Transform.at(0, 0, 3))
        .withChild(halo, new Unsaved(), Transform.at(0, 0, -0.1f));
  }

  @GameSystem(sets = Dressing.class)
  @Added(Power.class)
  static void dressCapsule(Entity entity, Power power, Art art, Commands commands) {
    commands
        .entity(entity)
        .insert(capsule(art, power), Transform.at(0, 0, 2))
        .withChild(symbol(power), new Unsaved(), Transform.at(0, 0, 0.1f));
  }

  @GameSystem(sets = Placing.class, afterSets = Dressing.class)
  static void place(Position position, TransformMut transform) {
    transform.setTranslation(position.x(), position.y());
  }

  @GameSystem(sets = Placing.class, afterSets = Dressing.class)
  static void stretch(Paddle paddle, TransformMut transform) {
    transform.setScaleX(paddle.halfWidth() / 60);
  }

  static Sprite capsule(Art art, Power power) {
    return Sprite.of(art.capsule()).withSize(72, 52).withColor(Art.neon(power.hue()));
  }

  static Text symbol(Power power) {
    String symbol =
        switch (power) {
          case WIDE -> "◀▶";
          case SPLIT -> "×3";
          case FIRE -> "★";
          case LIFE -> "♥";
        };
    return Text.of(symbol, 18, Color.WHITE);
  }

  interface Dressing extends SystemSet {}

  interface Placing extends SystemSet {}
}
