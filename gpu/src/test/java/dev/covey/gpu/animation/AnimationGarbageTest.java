package dev.covey.gpu.animation;

import static dev.covey.gpu.animation.Theatre.SELF;
import static dev.covey.gpu.animation.Theatre.linear;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.asset.Handle;
import dev.covey.color.Srgba;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.testing.Garbage;
import dev.covey.transform.Transform;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class AnimationGarbageTest {
  @Reflect
  record Limit(float most) {
    Limit {
      if (most < 0) {
        throw new IllegalArgumentException("A limit cannot be negative.");
      }
    }
  }

  @Component
  @Reflect
  record Engine(String name, int gear, Limit limit, Vector3f thrust) {}

  @Test
  void warmTracksOnFieldsOfRecordsMakeNoGarbage() throws Exception {
    assertThat(Garbage.runAlone(AnimationGarbageTest.class)).endsWith("bytes: 0");
  }

  public static void main(String[] arguments) {
    try (Theatre theatre = new Theatre()) {
      theatre.world.setThreads(1);
      Handle<AnimationClip> clip =
          theatre.clip(
              Track.field(SELF, Sprite.class, "color", linear(1, 0, 0, 1, 0, 0, 1, 1)),
              Track.field(SELF, Sprite.class, "width", linear(1, 9)),
              Track.field(SELF, Transform.class, "translation.x", linear(1, 9)),
              Track.field(SELF, Engine.class, "gear", linear(1, 9)),
              Track.field(SELF, Engine.class, "limit.most", linear(1, 9)),
              Track.field(SELF, Engine.class, "thrust", linear(0, 0, 0, 1, 2, 3)));
      for (int i = 0; i < 10; i++) {
        theatre.world.spawn(
            new AnimationPlayer().play(clip).setRepeat(Repeat.FOREVER),
            Sprite.ofColor(new Srgba(1, 1, 1), 1, 1),
            Transform.IDENTITY,
            new Engine("", 0, new Limit(0), new Vector3f()));
      }
      long bytes = Garbage.ofAWarmFrame(theatre::tick, 20_000);
      System.out.println(theatre.errors.isEmpty() ? "bytes: " + bytes : theatre.errors);
    }
  }
}
