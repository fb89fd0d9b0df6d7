package dev.covey.gpu.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.app.App;
import dev.covey.ecs.MessageReader;
import dev.covey.gpu.DefaultPlugins;
import dev.covey.gpu.Driver;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11C;

class OffscreenWindowTest {
  private static App open(WindowSettings settings) {
    return new App().addPlugins(new WindowPlugin(Driver.offscreen(settings)));
  }

  @Test
  void appsInTurnEachGetAContext() {
    for (int i = 0; i < 3; i++) {
      try (App app =
          new App()
              .addPlugins(new DefaultPlugins(Driver.offscreen(WindowSettings.of("t", 64, 32))))) {
        assertThat(app.update()).isTrue();
        assertThat(GL.getCapabilities().OpenGL41).isTrue();
        assertThat(app.world().resource(Window.class).isOffscreen()).isTrue();
      }
    }
  }

  @Test
  void appsOpenTogetherKeepTheirOwnObjects() {
    try (App first = open(WindowSettings.DEFAULT)) {
      int texture = GL11C.glGenTextures();
      GL11C.glBindTexture(GL11C.GL_TEXTURE_2D, texture);
      try (App second = open(WindowSettings.DEFAULT)) {
        second.update();
        assertThat(GL11C.glIsTexture(texture)).isFalse();
      }
      first.update();
      assertThat(GL11C.glIsTexture(texture)).isTrue();
    }
  }

  @Test
  void resizingTakesEffectBetweenFramesAndIsAnnouncedOnce() {
    try (App app = open(WindowSettings.of("t", 64, 32).withScale(2))) {
      Window window = app.world().resource(Window.class);
      MessageReader<WindowResized> resized = app.world().messageReader(WindowResized.class);
      window.setSize(100, 50);
      assertThat(window.pixelWidth()).isEqualTo(128);
      app.update();
      assertThat(resized.read()).containsExactly(new WindowResized(100, 50, 2));
      assertThat(window.pixelHeight()).isEqualTo(100);
      app.update();
      assertThat(resized.isEmpty()).isTrue();
    }
  }

  @Test
  void impossibleSettingsAreRefused() {
    assertThatThrownBy(() -> WindowSettings.of("t", 0, 5)).hasMessageContaining("1 to 16384");
    assertThatThrownBy(() -> WindowSettings.of("t", 9000, 5).withScale(2))
        .hasMessageContaining("1 to 8192");
    assertThatThrownBy(() -> WindowSettings.DEFAULT.withScale(Float.NaN))
        .hasMessageContaining("scale is NaN");
  }
}
