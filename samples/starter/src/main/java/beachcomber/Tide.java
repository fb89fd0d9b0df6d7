package beachcomber;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Query;
import dev.covey.ecs.ResMut;
import dev.covey.random.GameRandom;
import dev.covey.time.GameTimer;
import dev.covey.time.Time;
import dev.covey.transform.Transform;
import java.time.Duration;
import java.util.List;

/** Each wave leaves a find, until the beach is full. */
@Resource
final class Tide {
  static final int MOST_FINDS = 12;
  private static final List<String> NOTES =
      List.of("Wish you were here", "Mind the gulls", "Please return this bottle");

  private final GameTimer wave = GameTimer.repeating(Duration.ofMillis(600));

  @GameSystem
  static void washUp(
      ResMut<Tide> state,
      ResMut<GameRandom> luck,
      Query<Flotsam> lying,
      Time time,
      Commands commands) {
    Tide tide = state.get();
    if (tide.wave.tick(time).justFinished() && lying.count() < MOST_FINDS) {
      GameRandom random = luck.get();
      float x = random.nextFloat(Beach.LEFT, Beach.RIGHT);
      float y = random.nextFloat(Beach.BOTTOM, Beach.TOP);
      commands.spawn(new Flotsam(nextFind(random)), Transform.at(x, y, 1));
    }
  }

  private static Find nextFind(GameRandom random) {
    return switch (random.nextInt(6)) {
      case 0 -> new Find.Bottle(null);
      case 1 -> new Find.Bottle(NOTES.get(random.nextInt(NOTES.size())));
      case 2 -> new Find.Coin(random.nextInt(1650, 1900));
      default -> new Find.Shell(random.nextInt(5, 20));
    };
  }
}
