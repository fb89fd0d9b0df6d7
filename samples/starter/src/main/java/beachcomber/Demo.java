package beachcomber;

import dev.covey.app.App;
import dev.covey.asset.AssetServer;
import dev.covey.gpu.render.Screen;
import dev.covey.input.InputInjector;
import dev.covey.input.KeyCode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Plays by pressing the keys, then takes a picture: a quick way to check a packaged app. */
final class Demo {
  static final Duration FRAME = Duration.ofMillis(100);
  private static final List<KeyCode> LAP =
      List.of(
          KeyCode.ARROW_LEFT,
          KeyCode.ARROW_DOWN,
          KeyCode.ARROW_RIGHT,
          KeyCode.ARROW_RIGHT,
          KeyCode.ARROW_UP,
          KeyCode.ARROW_LEFT);

  private Demo() {}

  static void play(App app, Path screenshot) throws IOException {
    if (!AssetServer.of(app).awaitAll(Duration.ofMinutes(1))) {
      throw new IOException("The assets are still loading after a minute.");
    }
    InputInjector input = app.world().resource(InputInjector.class);
    for (int leg = 0; leg < 3 * LAP.size(); leg++) {
      KeyCode key = LAP.get(leg % LAP.size());
      input.press(key);
      for (int frame = 0; frame < 10; frame++) {
        app.update();
      }
      input.release(key);
    }
    app.world().resource(Screen.class).capture().writePng(screenshot);
  }
}
