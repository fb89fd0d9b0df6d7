package dev.covey.gpu.sprite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.app.App;
import dev.covey.color.Srgba;
import dev.covey.gpu.animation.Repeat;
import dev.covey.testing.Garbage;
import dev.covey.time.ManualClock;
import dev.covey.time.TimePlugin;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class SpriteAnimationGarbageTest {
  @Test
  void warmAnimationsMakeNoGarbage() throws Exception {
    assertThat(Garbage.runAlone(SpriteAnimationGarbageTest.class)).endsWith("bytes: 0");
  }

  public static void main(String[] arguments) {
    try (App app = new App()) {
      app.addPlugins(
          new TimePlugin(new ManualClock(Duration.ofMillis(16))), new SpriteAnimatorSystems());
      app.world().setThreads(1);
      SpriteAnimation walk = SpriteAnimation.of(TextureAtlas.grid(1, 1, 2, 2), 30, Repeat.FOREVER);
      for (int i = 0; i < 50; i++) {
        app.world().spawn(Sprite.ofColor(new Srgba(1, 1, 1), 1, 1), walk.withPosition(i / 7.0));
      }
      System.out.println("bytes: " + Garbage.ofAWarmFrame(app::update, 20_000));
    }
  }
}
