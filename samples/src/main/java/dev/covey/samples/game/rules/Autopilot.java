package dev.covey.samples.game.rules;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.InState;
import dev.covey.annotation.QueryData;
import dev.covey.annotation.With;
import dev.covey.app.FixedPreUpdate;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Query;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.Single;
import dev.covey.time.Time;

/** Plays the game, for as long as it runs. Its plugin is {@code AutopilotSystems}. */
public final class Autopilot {
  @QueryData
  record Flight(Ball ball, Position position) {}

  private Autopilot() {}

  @GameSystem
  @InState(
      state = Mode.class,
      value = {"MENU", "OVER"})
  static void start(Commands commands) {
    commands.setState(Mode.GAME);
  }

  /** Follows the lowest falling ball, or else a capsule. */
  @GameSystem(schedule = FixedPreUpdate.class)
  static void steer(
      Single<Paddles.Bat> bat,
      Query<Flight> balls,
      @With(Power.class) Query<Position> capsules,
      Time time,
      ResMut<Steering> steering) {
    float target = 0;
    float lowest = Float.MAX_VALUE;
    for (Position capsule : capsules) {
      if (capsule.y() + 150 < lowest && capsule.y() > Field.PADDLE_Y) {
        lowest = capsule.y() + 150;
        target = capsule.x();
      }
    }
    // Meeting the ball with a different part of the paddle each time keeps it out of ruts.
    // The ball would fall into step with a steady sway, so its phase wanders.
    double seconds = time.elapsedSeconds();
    float sway = 40 * (float) StrictMath.sin(seconds * 1.3 + 4 * StrictMath.sin(seconds * 0.17));
    for (Flight flight : balls) {
      Position at = flight.position();
      float height = at.y() + (flight.ball().rises() ? 1000 : -200);
      if (height < lowest) {
        lowest = height;
        target = at.x() + sway;
      }
    }
    steering.get().push = Field.clamp((target - bat.get().position().x()) / 12, 1);
    steering.get().launch = true;
  }
}
