package dev.covey.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.app.App;
import dev.covey.app.PluginGroup;
import dev.covey.asset.AssetServer;
import dev.covey.color.Color;
import dev.covey.ecs.World;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.render.Screen;
import dev.covey.gpu.window.Window;
import dev.covey.gpu.window.WindowSettings;
import dev.covey.time.ManualClock;
import dev.covey.time.TimePlugin;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;

/** An off-screen app with the default plugins and a fixed clock, whose pixels a test can read. */
public final class Canvas implements AutoCloseable {
  /** How far the clock moves in each frame but the first. */
  public static final Duration FRAME = Duration.ofNanos(16_666_667);

  private final App app = new App();
  private Image picture;

  /** A canvas of this many pixels. It has no camera yet. */
  public Canvas(int width, int height) {
    this(width, height, plugins -> {});
  }

  /** A canvas whose plugins are edited first, to replace the asset source, say. */
  public Canvas(int width, int height, Consumer<PluginGroup> edit) {
    this(WindowSettings.of("Canvas", width, height), edit);
  }

  /** A canvas with these settings, such as a scale. */
  public Canvas(WindowSettings window, Consumer<PluginGroup> edit) {
    PluginGroup plugins =
        new DefaultPlugins(Driver.offscreen(window))
            .replace(new TimePlugin(new ManualClock(FRAME)));
    edit.accept(plugins);
    app.addPlugins(plugins);
    Duration patience = Duration.ofMinutes(1);
    AssetServer assets = assets();
    app.betweenFrames(() -> {
      if (!assets.awaitAll(patience)) {
        throw new AssertionError("Assets are still loading");
      }
    });
  }

  public App app() {
    return app;
  }

  public World world() {
    return app.world();
  }

  public AssetServer assets() {
    return AssetServer.of(app);
  }

  /** Waits for the assets that are loading, and runs one frame. */
  public Canvas frame() {
    picture = null;
    app.update();
    return this;
  }

  /** Runs this many frames. */
  public Canvas frames(int count) {
    for (int i = 0; i < count; i++) {
      frame();
    }
    return this;
  }

  /** What the latest {@link #frame} drew. */
  public Image capture() {
    if (picture == null) {
      world().resource(Window.class).makeCurrent();
      picture = world().resource(Screen.class).capture();
    }
    return picture;
  }

  /** The sRGB bytes 0xRRGGBBAA of a physical pixel, counted from the top left. */
  public int pixel(int x, int y) {
    Image image = capture();
    Objects.checkIndex(x, image.width());
    return ByteBuffer.wrap(image.pixels()).getInt(4 * (y * image.width() + x));
  }

  /** Asserts that a pixel has this colour, give or take the 2 in 255 by which drivers differ. */
  public Canvas assertPixel(int x, int y, Color color) {
    int expected = color.toSrgba().toPacked();
    int actual = pixel(x, y);
    for (int shift = 0; shift < 32; shift += 8) {
      assertThat(Math.abs((actual >>> shift & 255) - (expected >>> shift & 255)))
          .withFailMessage("Pixel (%d, %d) is #%08x, not #%08x", x, y, actual, expected)
          .isLessThanOrEqualTo(2);
    }
    return this;
  }

  @Override
  public void close() {
    app.close();
  }
}
