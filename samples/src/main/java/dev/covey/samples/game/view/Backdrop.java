package dev.covey.samples.game.view;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Require;
import dev.covey.app.Startup;
import dev.covey.color.Color;
import dev.covey.ecs.Commands;
import dev.covey.gpu.camera.Camera2d;
import dev.covey.gpu.camera.Projection;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.sprite.SpriteMut;
import dev.covey.samples.game.rules.Field;
import dev.covey.save.Unsaved;
import dev.covey.time.Time;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;
import java.util.Random;

/** The camera, the night sky and the walls. */
final class Backdrop {
  private static final float HORIZON = -215;

  @Component
  @Reflect(path = "breaker.Star")
  @Require(Unsaved.class)
  record Star(float phase) {}

  /** A line of the floor, which slides from the horizon at 0 to the window's edge at 1. */
  @Component
  @Reflect(path = "breaker.Rung")
  @Require(Unsaved.class)
  record Rung(float start) {}

  private Backdrop() {}

  @GameSystem(schedule = Startup.class)
  static void build(Art art, Commands commands) {
    commands.spawn(new Camera2d(), Projection.fit(1000, 720));
    commands.spawn(Sprite.of(art.sky()).withSize(4000, 720), Transform.at(0, 0, -9));

    Random random = new Random(7);
    for (int i = 0; i < 260; i++) {
      float size = 4 + 12 * (float) Math.pow(random.nextFloat(), 4);
      commands.spawn(
          new Star(random.nextFloat(7)),
          glow(art, Color.hsl(random.nextFloat(180, 330), 1, 0.9f), size, size),
          Transform.at(random.nextFloat(-700, 700), random.nextFloat(HORIZON, 292), -8));
    }
    Color pink = Art.neon(305);
    commands.spawn(glow(art, pink.withAlpha(0.2f), 1700, 330), Transform.at(0, HORIZON, -8));
    commands.spawn(
        glow(art, Art.neon(225).withAlpha(0.06f), 1100, 800), Transform.at(-260, 60, -8));

    Sprite floor = beam(art, pink.withAlpha(0.07f), 4000, 16);
    for (int i = 0; i < 8; i++) {
      commands.spawn(new Rung(i / 8f), floor, Transform.at(0, HORIZON, -7));
    }
    for (int i = -14; i <= 14; i++) {
      Transform ray = turned(i * 44, HORIZON, -7, (float) Math.atan2(-145, i * 85));
      commands.spawn(floor.withAnchor(-0.5f, 0), ray);
    }
    commands.spawn(beam(art, pink.withAlpha(0.3f), 4000, 20), Transform.at(0, HORIZON, -7));

    Color wall = Art.neon(195);
    commands.spawn(beam(art, wall, 2 * Field.SIDE - 80, 40), Transform.at(0, Field.CEILING, -6));
    for (float x : new float[] {-Field.SIDE, Field.SIDE}) {
      Sprite side = beam(art, wall, 2000, 40).withAnchor(0.5f, 0);
      commands.spawn(side, turned(x, Field.CEILING - 40, -6, (float) Math.PI / 2));
      Sprite corner = Sprite.of(art.corner()).withColor(wall).withSize(80, 80);
      commands.spawn(corner.withFlip(x < 0, false), Transform.at(x, Field.CEILING, -6));
    }
  }

  @GameSystem
  static void twinkle(Star star, SpriteMut sprite, Time time) {
    double wave = Math.sin(time.elapsedSeconds() * 1.7 + star.phase());
    sprite.setColorAlpha(0.6f + 0.4f * (float) wave);
  }

  @GameSystem
  static void slide(Rung rung, TransformMut transform, Time time) {
    float along = (float) ((rung.start() + time.elapsedSeconds() / 9) % 1);
    transform.setTranslationY(HORIZON - 150 * along * along);
  }

  static Sprite glow(Art art, Color color, float width, float height) {
    return Sprite.of(art.halo()).withColor(color).withSize(width, height);
  }

  private static Sprite beam(Art art, Color color, float length, float breadth) {
    return Sprite.of(art.beam()).withColor(color).withSize(length, breadth);
  }

  private static Transform turned(float x, float y, float z, float angle) {
    return Transform.at(x, y, z).rotatedZ(angle);
  }
}
