package dev.covey.samples.cli;

import dev.covey.app.App;
import dev.covey.asset.AssetServer;
import dev.covey.gpu.DefaultPlugins;
import dev.covey.gpu.render.Screen;
import dev.covey.gpu.window.WindowSettings;
import dev.covey.time.ManualClock;
import dev.covey.time.TimePlugin;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Runs a sample that draws. It opens a window, unless {@code --frames} or {@code --screenshot} is
 * given: then it runs off screen on a fixed clock and seed, so that every run draws the same.
 */
public final class Graphics {
  private static final int DEFAULT_FRAMES = 60;
  private static final long FIXED_SEED = 1;
  private static final Duration FRAME = Duration.ofNanos(16_666_667);
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private Graphics() {}

  /** Runs an app with the default plugins, what {@code setUp} adds, and 1280 by 720 pixels. */
  public static void run(Invocation invocation, String title, Consumer<App> setUp)
      throws IOException {
    run(invocation, WindowSettings.of(title, 1280, 720), setUp);
  }

  /** Runs an app with the default plugins, what {@code setUp} adds, and this window. */
  public static void run(Invocation invocation, WindowSettings window, Consumer<App> setUp)
      throws IOException {
    try (App app = new App()) {
      if (isScripted(invocation)) {
        app.addPlugins(
            new DefaultPlugins(window.withOffscreen(true))
                .replace(new TimePlugin(new ManualClock(FRAME))));
        setUp.accept(app);
        runScripted(invocation, app);
      } else {
        setUp.accept(app.addPlugins(new DefaultPlugins(window)));
        app.run();
      }
    }
  }

  /** Whether the run is off screen, with nobody to play. */
  public static boolean isScripted(Invocation invocation) {
    return invocation.option("--frames").isPresent()
        || invocation.option("--screenshot").isPresent();
  }

  /** A seed for random numbers: the same in every scripted run, else a new one. */
  public static long seed(Invocation invocation) {
    return isScripted(invocation) ? FIXED_SEED : System.nanoTime();
  }

  private static void runScripted(Invocation invocation, App app) throws IOException {
    AssetServer assets = AssetServer.of(app);
    // After start-up and ahead of each frame, so that no picture depends on the speed of the disk.
    app.betweenFrames(() -> {
      if (!assets.awaitAll(PATIENCE)) {
        throw new IllegalStateException("Assets are still loading after a minute.");
      }
    });
    int wanted = invocation.frames(DEFAULT_FRAMES);
    int frames = 0;
    for (; frames < wanted && app.exitRequest().isEmpty(); frames++) {
      app.update();
    }
    invocation
        .out()
        .println("Drew " + frames + (frames == 1 ? " frame" : " frames") + " off screen.");
    Optional<String> file = invocation.option("--screenshot");
    if (file.isPresent()) {
      app.world().resource(Screen.class).capture().writePng(Path.of(file.get()));
      invocation.out().println("Wrote " + file.get());
    }
  }
}
