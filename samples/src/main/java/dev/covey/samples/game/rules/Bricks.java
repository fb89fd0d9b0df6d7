package dev.covey.samples.game.rules;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.QueryData;
import dev.covey.annotation.SystemParam;
import dev.covey.app.FixedUpdate;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.Query;
import dev.covey.ecs.ResMut;
import dev.covey.random.GameRandom;

/** Breaks bricks, and scores them. */
final class Bricks {
  private static final float CAPSULE_CHANCE = 0.2f;

  @QueryData
  record Target(Entity entity, PositionRef position, BrickMut brick) {}

  /** All that follows from a hit on a brick. */
  @SystemParam
  record Damage(
      ResMut<Progress> progress,
      ResMut<GameRandom> dice,
      MessageWriter<Impact> impacts,
      Commands commands) {
    void deal(Target target, int force) {
      BrickMut brick = target.brick();
      Position at = target.position().get();
      brick.setStrength(Math.max(0, brick.strength() - force));
      boolean broken = brick.strength() == 0;
      Impact.Kind kind = broken ? Impact.Kind.BREAK : Impact.Kind.CHIP;
      impacts.write(new Impact(kind, at.x(), at.y(), brick.hue()));
      if (broken) {
        Progress player = progress.get();
        player.combo++;
        player.score += 10 * Math.min(player.combo, 10);
        commands.entity(target.entity()).despawn();
        if (dice.get().nextFloat() < CAPSULE_CHANCE) {
          commands.spawn(at, Powers.pick(dice.get().nextFloat()));
        }
      }
    }
  }

  private Bricks() {}

  @GameSystem(schedule = FixedUpdate.class, sets = Play.class, after = "Balls.fly")
  static void strike(BallMut ball, Position at, Query<Target> targets, Damage damage) {
    for (Target target : targets) {
      float dx = at.x() - target.position().x();
      float dy = at.y() - target.position().y();
      float depthX = Brick.HALF_WIDTH + Ball.RADIUS - Math.abs(dx);
      float depthY = Brick.HALF_HEIGHT + Ball.RADIUS - Math.abs(dy);
      // A brick that another ball broke in this step is still here, until the commands run.
      if (depthX <= 0 || depthY <= 0 || target.brick().strength() == 0) {
        continue;
      }
      if (ball.fireSeconds() > 0) {
        damage.deal(target, Integer.MAX_VALUE);
        continue;
      }
      float before = ball.heading();
      if (depthX < depthY) {
        ball.turnSideways(dx);
      } else {
        ball.turnVertically(dy);
      }
      // A ball that is already on its way out does not hit again.
      if (ball.heading() != before) {
        damage.deal(target, 1);
        return;
      }
    }
  }
}
