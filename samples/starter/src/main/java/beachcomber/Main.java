package beachcomber;

import dev.covey.app.App;
import dev.covey.gpu.DefaultPlugins;
import dev.covey.gpu.window.WindowSettings;
import dev.covey.save.UserData;
import dev.covey.time.ManualClock;
import dev.covey.time.TimePlugin;
import java.io.IOException;
import java.nio.file.Path;

/** Opens the window, or with {@code --demo SAVE PICTURE} plays for a moment off screen. */
public final class Main {
  private static final WindowSettings WINDOW = WindowSettings.of("Beachcomber", 800, 600);

  private Main() {}

  public static void main(String[] args) throws IOException {
    // In a fat jar, nothing else keeps JOML from sun.misc.Unsafe, and Java from warning about it.
    System.setProperty("joml.nounsafe", "true");
    if (args.length == 0) {
      play(UserData.of("Beachcomber").resolve("save.scn.ron"));
    } else if (args.length == 3 && args[0].equals("--demo")) {
      demo(Path.of(args[1]), Path.of(args[2]));
    } else {
      System.err.println("Usage: Beachcomber [--demo SAVE.scn.ron PICTURE.png]");
      System.exit(2);
    }
  }

  private static void play(Path save) {
    App app = new App();
    app.addPlugins(new DefaultPlugins(WINDOW), new Beach(System.nanoTime()), new View());
    SaveFile.loadIfPresent(app.world(), save);
    app.onClose(() -> SaveFile.save(app.world(), save));
    app.run();
  }

  private static void demo(Path save, Path picture) throws IOException {
    try (App app = new App()) {
      TimePlugin steadyTime = new TimePlugin(new ManualClock(Demo.FRAME));
      app.addPlugins(new DefaultPlugins(WINDOW.withOffscreen(true)).replace(steadyTime));
      app.addPlugins(new Beach(1), new View());
      SaveFile.loadIfPresent(app.world(), save);
      System.out.println("Opened " + app.world().resource(Basket.class));
      Demo.play(app, picture);
      SaveFile.save(app.world(), save);
      System.out.println("Saved " + app.world().resource(Basket.class));
    }
  }
}
