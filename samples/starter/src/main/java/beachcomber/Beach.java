package beachcomber;

import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.random.GameRandom;
import dev.covey.transform.Transform;

/** The rules of the game. They draw nothing, so a test can run them with no window. */
record Beach(long seed) implements Plugin {
  static final float LEFT = -360;
  static final float RIGHT = 360;
  static final float BOTTOM = -260;
  static final float TOP = 110;

  @Override
  public void build(App app) {
    app.insertResource(Basket.EMPTY)
        .insertResource(new Tide())
        .insertResource(new GameRandom(seed));
    app.addPlugins(SaveFile.PLUGIN, new TideSystems(), new WalkingSystems());
    app.world().spawn(new Crab(200), Transform.at(0, 0, 2));
  }
}
