package beachcomber;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.annotation.With;
import dev.covey.annotation.Without;
import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.asset.AssetServer;
import dev.covey.asset.Handle;
import dev.covey.color.Color;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Res;
import dev.covey.gpu.animation.Repeat;
import dev.covey.gpu.camera.Camera2d;
import dev.covey.gpu.camera.ClearColor;
import dev.covey.gpu.camera.Projection;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.sprite.SpriteAnimation;
import dev.covey.gpu.sprite.TextureAtlas;
import dev.covey.gpu.text.ScreenPosition;
import dev.covey.gpu.text.Text;
import dev.covey.gpu.text.TextMut;
import dev.covey.time.Time;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;
import java.util.List;

/** Gives a picture to whatever the rules spawn. */
final class View implements Plugin {
  private static final TextureAtlas CELLS = TextureAtlas.grid(16, 16, 7, 1, 2, 1);
  private static final int SIZE = 64;
  private static final int SHORE = 190;
  private static final Color SAND = Color.hex("#F2DBA6");
  private static final Color SEA = Color.hex("#2A8FB5");

  /** The cells of beach.png, from the left. */
  enum Picture {
    CRAB,
    CRAB_STEP,
    SHELL,
    COIN,
    BOTTLE,
    SURF,
    PEBBLES
  }

  @Resource
  record Sheet(Handle<Image> image) {
    Sprite sprite(Picture picture) {
      return Sprite.of(image, CELLS, picture.ordinal()).withSize(SIZE, SIZE);
    }
  }

  @Component
  record Surf() {}

  @Component
  record Caption() {}

  @Override
  public void build(App app) {
    Sheet sheet = new Sheet(AssetServer.of(app).load("beach.png", Image.class));
    app.insertResource(sheet).insertResource(ClearColor.of(SAND)).addPlugins(new ViewSystems());
    app.world().spawn(new Camera2d(), Projection.fit(800, 600));
    app.world().spawn(Sprite.ofColor(SEA, 4000, 2000), Transform.at(0, SHORE + 1000, 0));
    for (int column = -16; column <= 16; column++) {
      float x = column * SIZE;
      app.world().spawn(new Surf(), sheet.sprite(Picture.SURF), Transform.at(x, SHORE, 0.5f));
      float y = Beach.TOP - Math.floorMod(column * column * 97 + column * 151, 380);
      app.world().spawn(sheet.sprite(Picture.PEBBLES), Transform.at(x, y, 0));
    }
    Text caption = Text.of("", 22, Color.WHITE).withAnchor(-0.5f, 0.5f);
    app.world().spawn(new Caption(), caption, ScreenPosition.at(20, 16));
  }

  @GameSystem
  @With(Crab.class)
  @Without(Sprite.class)
  static void dressCrab(Entity crab, Sheet sheet, Commands commands) {
    SpriteAnimation steps = SpriteAnimation.of(CELLS.range(0, 1), 5, Repeat.PING_PONG);
    commands.entity(crab).insert(sheet.sprite(Picture.CRAB), steps);
  }

  // Ordered, because a find that lands on the crab is gone before it has a picture.
  @GameSystem(after = "Walking.gather")
  @Without(Sprite.class)
  static void dressFlotsam(Entity entity, Flotsam flotsam, Sheet sheet, Commands commands) {
    commands.entity(entity).insert(sheet.sprite(pictureOf(flotsam.find())));
  }

  @GameSystem
  @With(Surf.class)
  static void lap(TransformMut place, Time time) {
    place.setTranslationY(SHORE - 12 + 12 * (float) Math.sin(time.elapsedSeconds()));
  }

  @GameSystem(after = "Walking.gather")
  @With(Caption.class)
  static void writeCaption(TextMut text, Res<Basket> basket) {
    if (basket.isChanged()) {
      List<Find> finds = basket.get().finds();
      String latest = finds.isEmpty() ? "Walk with the arrow keys" : finds.getLast().describe();
      text.setText("In the basket: " + finds.size() + "\n" + latest);
    }
  }

  private static Picture pictureOf(Find find) {
    return switch (find) {
      case Find.Shell _ -> Picture.SHELL;
      case Find.Coin _ -> Picture.COIN;
      case Find.Bottle _ -> Picture.BOTTLE;
    };
  }
}
