package dev.covey.gpu.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.GameSystem;
import dev.covey.app.App;
import dev.covey.color.Color;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.gpu.camera.Camera;
import dev.covey.gpu.camera.CameraMut;
import dev.covey.gpu.pbr.Fog;
import dev.covey.gpu.pbr.FogMut;
import dev.covey.gpu.pbr.PointLight;
import dev.covey.gpu.pbr.PointLightMut;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.sprite.SpriteMut;
import dev.covey.testing.Garbage;
import org.junit.jupiter.api.Test;

/** Changes what is drawn through views, with no get and set. */
class InPlaceChangesTest {
  private static final Color ORANGE = Color.srgb(1, 0.5f, 0);

  @GameSystem
  static void restyle(TextMut text, ScreenPositionMut place, CameraMut camera, FogMut fog) {
    text.setSize(30);
    text.setColor(ORANGE);
    place.setAnchor(1, 0);
    place.setOffset(-4, 5);
    camera.setClearColor(ORANGE);
    fog.setColor(ORANGE);
  }

  @GameSystem
  static void eachFrame(TextMut text, SpriteMut sprite, PointLightMut light) {
    text.setText("Ready");
    sprite.setColor(ORANGE);
    sprite.setSize(3, 4);
    light.setColor(ORANGE);
  }

  private static Entity spawn(World world) {
    return world.spawn(
        Text.of("", 10, Color.WHITE), Sprite.ofColor(Color.WHITE, 1, 1), PointLight.DEFAULT);
  }

  @Test
  void viewsApplyTheRecordsMethods() {
    try (App app = new App().addPlugins(new InPlaceChangesTestSystems())) {
      World world = app.world();
      Entity all = spawn(world);
      world.insert(all, ScreenPosition.CENTER, Camera.DEFAULT, Fog.DEFAULT);
      app.update();
      assertThat(world.get(all, Text.class)).isEqualTo(Text.of("Ready", 30, ORANGE));
      assertThat(world.get(all, ScreenPosition.class)).isEqualTo(new ScreenPosition(1, 0, -4, 5));
      assertThat(world.get(all, Sprite.class)).isEqualTo(Sprite.ofColor(ORANGE, 3, 4));
      assertThat(world.get(all, PointLight.class).color()).isEqualTo(ORANGE.toLinear());
      assertThat(world.get(all, Fog.class).color()).isEqualTo(ORANGE.toLinear());
      assertThat(world.get(all, Camera.class).clearColor()).isEqualTo(ORANGE.toLinear());
    }
  }

  @Test
  void aWarmFrameMakesNoGarbage() throws Exception {
    assertThat(Garbage.runAlone(InPlaceChangesTest.class)).endsWith("bytes: 0");
  }

  public static void main(String[] arguments) {
    try (App app = new App().addPlugins(new InPlaceChangesTestSystems())) {
      app.world().setThreads(1);
      for (int i = 0; i < 20; i++) {
        spawn(app.world());
      }
      System.out.println("bytes: " + Garbage.ofAWarmFrame(app::update, 20_000));
    }
  }
}
