package dev.covey.transform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Changed;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.InPlace;
import dev.covey.app.App;
import dev.covey.color.Color;
import dev.covey.color.LinearRgba;
import dev.covey.color.Srgba;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.testing.Garbage;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;

/** Systems that call a record's own methods through its views. */
class InPlaceTest {
  private static final Vector3fc UP = new Vector3f(0, 1, 0);
  private static final Vector3fc TARGET = new Vector3f(3, 4, 5);
  private static final Quaternionfc TURN = new Quaternionf().rotationY(0.01f);
  private static final Color ORANGE = Color.srgb(1, 0.5f, 0);

  @Component
  record Health(int points, int most) {
    boolean isHurt() {
      return points < most;
    }

    @InPlace("heal")
    Health healed(int amount) {
      return new Health(Math.min(points + amount, most), most);
    }
  }

  @GameSystem
  static void rest(HealthMut health, TransformMut transform) {
    if (health.isHurt()) {
      health.heal(1);
    } else {
      transform.translate(2, 0);
    }
  }

  @Component
  record Glow(LinearRgba color, Srgba rim) {}

  @Component
  record Seen(int changes) {
    Seen onceMore() {
      return new Seen(changes + 1);
    }
  }

  @GameSystem(after = "rest")
  @Changed(Health.class)
  static void watch(SeenMut seen) {
    seen.onceMore();
  }

  @GameSystem
  static void spin(TransformMut transform, GlowMut glow) {
    transform.translate(1, 2);
    transform.translate(UP);
    transform.rotateZ(0.01f);
    transform.rotateX(0.01f);
    transform.rotateLocally(TURN);
    transform.setScale(2);
    transform.scale(1.5f);
    glow.setColor(ORANGE);
    glow.setRim(Color.WHITE);
  }

  @Component
  record Aims() {}

  @GameSystem
  static void aim(TransformMut transform, Aims aims) {
    transform.rotateAround(TARGET, TURN);
    transform.lookAt(TARGET, UP);
  }

  @Component
  record Drives() {}

  @GameSystem
  static void drive(TransformMut transform, Drives drives) {
    transform.rotateY(0.01f);
    transform.translate(transform.forward());
  }

  private static App app() {
    return new App().addPlugins(new InPlaceTestSystems());
  }

  @Test
  void anAppliedMethodMarksAChangeAndAReadDoesNot() {
    try (App app = app()) {
      World world = app.world();
      Entity hero = world.spawn(new Health(1, 4), Transform.at(0, 0, 7), new Seen(0));
      for (int i = 0; i < 5; i++) {
        app.update();
      }
      assertThat(world.get(hero, Health.class)).isEqualTo(new Health(4, 4));
      assertThat(world.get(hero, Seen.class)).isEqualTo(new Seen(3));
      assertThat(world.get(hero, Transform.class)).isEqualTo(Transform.at(4, 0, 7));
    }
  }

  @Test
  void aViewDoesWhatTheRecordDoesAndTakesAnyColour() {
    try (App app = app()) {
      Entity top = app.world().spawn(Transform.at(1, 1, 1), dark());
      app.update();
      Transform expected =
          Transform.at(2, 4, 1)
              .rotatedZ(0.01f)
              .rotated(new Quaternionf().rotationX(0.01f))
              .rotatedLocally(TURN)
              .withScale(3);
      assertThat(app.world().get(top, Transform.class)).isEqualTo(expected);
      assertThat(app.world().get(top, Glow.class))
          .isEqualTo(new Glow(ORANGE.toLinear(), Color.WHITE.toSrgba()));
    }
  }

  @Test
  void aWarmFrameMakesNoGarbage() throws Exception {
    assertThat(Garbage.runAlone(InPlaceTest.class)).endsWith("bytes: 0");
  }

  private static Glow dark() {
    return new Glow(Color.BLACK, Color.srgb(0, 0, 0));
  }

  public static void main(String[] arguments) {
    try (App app = app()) {
      World world = app.world();
      world.setThreads(1);
      for (int i = 0; i < 20; i++) {
        world.spawn(new Health(0, i % 2 * 100_000), Transform.at(i, 0, 0), new Seen(0));
        world.spawn(Transform.at(i, 0, 0), dark());
        world.spawn(Transform.at(i, 0, 0), new Aims());
        world.spawn(Transform.at(i, 0, 0), new Drives());
      }
      System.out.println("bytes: " + Garbage.ofAWarmFrame(app::update, 20_000));
    }
  }
}
