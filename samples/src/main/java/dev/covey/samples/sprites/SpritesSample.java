package dev.covey.samples.sprites;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.asset.AssetServer;
import dev.covey.asset.Handle;
import dev.covey.color.Color;
import dev.covey.color.Hsla;
import dev.covey.color.Srgba;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.gpu.animation.Repeat;
import dev.covey.gpu.camera.Camera2d;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.image.ImageSampler;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.sprite.SpriteAnimation;
import dev.covey.gpu.sprite.TextureAtlas;
import dev.covey.samples.cli.Graphics;
import dev.covey.samples.cli.Invocation;
import dev.covey.time.Time;
import dev.covey.transform.TransformMut;
import java.io.IOException;
import java.util.Random;

/** A stress test: a galaxy of twinkling stars, each a moving sprite, in one draw call. */
public final class SpritesSample {
  private static final int CELL = 32;
  private static final int FRAMES = 8;
  private static final int ARMS = 3;
  private static final float RADIUS = 620;
  private static final float TILT = 0.55f;

  @Component
  record Orbit(float radius, float angle) {}

  private SpritesSample() {}

  /** Runs the sample. */
  public static void run(Invocation invocation) throws IOException {
    int count = invocation.number("--count", 1, 2_000_000, 100_000);
    Random random = new Random(Graphics.seed(invocation));
    Graphics.run(
        invocation,
        "Sprites",
        app -> {
          app.addPlugins(new SpritesSampleSystems());
          app.world().spawn(new Camera2d());
          Handle<Image> sheet = AssetServer.of(app).add(Image.class, paintSheet());
          TextureAtlas atlas = TextureAtlas.grid(CELL, CELL, FRAMES, 1);
          for (int i = 0; i < count; i++) {
            spawnStar(app.world(), sheet, atlas, random);
          }
        });
  }

  @GameSystem
  static void circle(OrbitMut orbit, TransformMut transform, Time time) {
    float speed = 0.1f + 8 / (orbit.radius() + 60);
    float angle = (orbit.angle() - speed * time.deltaSeconds()) % (2 * (float) Math.PI);
    orbit.setAngle(angle);
    transform.setTranslationX(orbit.radius() * (float) Math.cos(angle));
    transform.setTranslationY(orbit.radius() * (float) Math.sin(angle) * TILT);
  }

  private static void spawnStar(
      World world, Handle<Image> sheet, TextureAtlas atlas, Random random) {
    float out = random.nextFloat();
    double arm = 2 * Math.PI * random.nextInt(ARMS) / ARMS;
    float angle = (float) (arm + 5 * out + random.nextGaussian() * (0.2 + 0.08 / (out + 0.05)));
    float size = random.nextInt(300) == 0 ? 18 : 2 + 2 * random.nextFloat();
    Color color = new Hsla((410 - 210 * out) % 360, 0.9f, 0.6f + 0.3f * random.nextFloat(), 0.7f);
    Entity star =
        world.spawn(
            Sprite.of(sheet, atlas, 0).withSize(size, size).withColor(color),
            SpriteAnimation.of(atlas, 12, Repeat.PING_PONG)
                .withPosition(random.nextInt(2 * FRAMES)));
    world.insert(star, new Orbit(out * RADIUS, angle));
  }

  /** A row of white four-pointed stars, each larger than the last. */
  private static Image paintSheet() {
    Image sheet = Image.filled(CELL * FRAMES, CELL, new Srgba(1, 1, 1, 0));
    for (int y = 0; y < CELL; y++) {
      for (int x = 0; x < sheet.width(); x++) {
        int frame = x / CELL;
        double across = Math.abs((x % CELL + 0.5) * 2 / CELL - 1);
        double down = Math.abs((y + 0.5) * 2 / CELL - 1);
        double reach = 0.7 + 0.4 * frame / FRAMES;
        double glow = 3 * (reach - Math.sqrt(across) - Math.sqrt(down));
        sheet.setColor(x, y, new Srgba(1, 1, 1, (float) Math.max(0, Math.min(1, glow))));
      }
    }
    return sheet.setSampler(ImageSampler.LINEAR.withMipmaps(true));
  }
}
