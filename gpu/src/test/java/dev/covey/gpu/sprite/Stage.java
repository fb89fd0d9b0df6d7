package dev.covey.gpu.sprite;

import dev.covey.app.App;
import dev.covey.asset.AssetServer;
import dev.covey.asset.MemorySource;
import dev.covey.color.Srgba;
import dev.covey.ecs.World;
import dev.covey.gpu.DefaultPlugins;
import dev.covey.gpu.Driver;
import dev.covey.gpu.camera.Camera2d;
import dev.covey.gpu.camera.ClearColor;
import dev.covey.gpu.device.Gpu;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.image.ImageSampler;
import dev.covey.gpu.render.Screen;
import dev.covey.gpu.window.WindowSettings;
import dev.covey.time.ManualClock;
import dev.covey.time.TimePlugin;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** An off-screen app with a camera on black, whose frames take a tenth of a second. */
final class Stage implements AutoCloseable {
  static final Srgba RED = new Srgba(1, 0, 0);
  static final Srgba GREEN = new Srgba(0, 1, 0);
  static final Srgba BLUE = new Srgba(0, 0, 1);
  static final Srgba WHITE = new Srgba(1, 1, 1);
  private static final Map<Integer, Character> LETTERS =
      Map.of(0xFF0000, 'r', 0x00FF00, 'g', 0x0000FF, 'b', 0xFFFFFF, 'w', 0, '.');

  final MemorySource files = new MemorySource();
  final App app = new App();
  final World world = app.world();
  final AssetServer server;

  Stage(int width, int height) {
    app.addPlugins(
        new DefaultPlugins(Driver.offscreen(WindowSettings.of("Sprites", width, height)))
            .replace(new TimePlugin(new ManualClock(Duration.ofMillis(100)))));
    app.insertResource(ClearColor.of(new Srgba(0, 0, 0)));
    server = AssetServer.of(app).registerSource("memory", files);
    world.spawn(new Camera2d());
  }

  /** A blocky image from rows of letters, with a space between rows. */
  static Image paint(String letters) {
    String[] rows = letters.split(" ", -1);
    Image image = Image.filled(rows[0].length(), rows.length, WHITE);
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        image.setColor(
            x, y, List.of(RED, GREEN, BLUE, WHITE).get("rgbw".indexOf(rows[y].charAt(x))));
      }
    }
    return image.setSampler(ImageSampler.NEAREST);
  }

  Sprite sprite(Image image) {
    return Sprite.of(server.add(Image.class, image));
  }

  /** Runs a frame, and gives its pixels in the form that {@link #paint} takes. */
  String frame() {
    Image picture = capture();
    StringJoiner rows = new StringJoiner(" ");
    for (int y = 0; y < picture.height(); y++) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < picture.width(); x++) {
        row.append(LETTERS.getOrDefault(rgb(picture, x, y), '?'));
      }
      rows.add(row);
    }
    return rows.toString();
  }

  Image capture() {
    app.update();
    return world.resource(Screen.class).capture();
  }

  long drawCallsOfAFrame() {
    long before = world.resource(Gpu.class).drawCalls();
    app.update();
    return world.resource(Gpu.class).drawCalls() - before;
  }

  static int rgb(Image picture, int x, int y) {
    return ByteBuffer.wrap(picture.pixels()).getInt((y * picture.width() + x) * 4) >>> 8;
  }

  @Override
  public void close() {
    app.close();
  }
}
