package dev.covey.gpu.sprite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.With;
import dev.covey.asset.Handle;
import dev.covey.ecs.Entity;
import dev.covey.gpu.Driver;
import dev.covey.gpu.device.Gpu;
import dev.covey.gpu.image.Image;
import dev.covey.testing.Garbage;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;

/** Garbage and native memory are measured in JVMs of their own, which need other options. */
class SpriteScaleTest {
  @GameSystem
  @With(Sprite.class)
  static void sway(TransformMut transform) {
    transform.setTranslationX(-transform.translationX());
  }

  @Test
  void aHundredThousandMovingSpritesOfOneAtlasTakeOneDrawCall() {
    try (Stage stage = new Stage(4, 2)) {
      stage.app.addPlugins(new SpriteScaleTestSystems());
      long withoutSprites = stage.drawCallsOfAFrame();
      spawnSwarm(stage, 100_000);
      assertThat(stage.frame()).isEqualTo("w... ....");
      assertThat(stage.frame()).isEqualTo("...w ....");
      assertThat(stage.drawCallsOfAFrame() - withoutSprites).isEqualTo(1);
    }
  }

  @Test
  void aWarmFrameOfAHundredThousandMovingSpritesMakesNoGarbage() throws Exception {
    Driver.require();
    assertThat(Garbage.runAlone(SpriteScaleTest.class, "garbage")).endsWith("bytes: 0");
  }

  @Test
  void loadingAndDroppingTexturesLeavesNothingBehind() throws Exception {
    Driver.require();
    assertThat(Garbage.runAlone(SpriteScaleTest.class, "textures"))
        .endsWith("more objects: 0, more native bytes: 0");
  }

  public static void main(String[] arguments) {
    boolean garbage = arguments[0].equals("garbage");
    Configuration.DEBUG_MEMORY_ALLOCATOR.set(!garbage);
    try (Stage stage = new Stage(4, 2)) {
      System.out.println(garbage ? measureGarbage(stage) : measureGrowth(stage));
    }
  }

  private static String measureGarbage(Stage stage) {
    stage.app.addPlugins(new SpriteScaleTestSystems());
    stage.world.setThreads(1);
    spawnSwarm(stage, 200);
    Garbage.ofAWarmFrame(stage.app::update, 6000);
    spawnSwarm(stage, 100_000);
    return "bytes: " + Garbage.ofAWarmFrame(stage.app::update, 30);
  }

  private static String measureGrowth(Stage stage) {
    byte[] png = Image.filled(64, 64, Stage.GREEN).encodePng();
    stage.files.put("tile.png", png);
    Gpu gpu = stage.world.resource(Gpu.class);
    loadAndDrop(stage, 2);
    int objects = gpu.objectCount();
    long bytes = nativeBytes();
    loadAndDrop(stage, 1000);
    return "more objects: "
        + (gpu.objectCount() - objects)
        + ", more native bytes: "
        + (nativeBytes() - bytes);
  }

  private static void loadAndDrop(Stage stage, int frames) {
    for (int frame = 0; frame < frames; frame++) {
      Handle<Image> tile = stage.server.load("memory://tile.png", Image.class);
      stage.server.awaitAll(Duration.ofMinutes(1));
      Entity entity = stage.world.spawn(Sprite.of(tile));
      assertThat(stage.frame()).isEqualTo("gggg gggg");
      stage.world.despawn(entity);
      stage.server.release(tile);
    }
    stage.app.update();
    stage.app.update();
  }

  /** What LWJGL's allocator holds, which stb uses too. */
  private static long nativeBytes() {
    long[] total = {0};
    MemoryUtil.memReport((address, bytes, thread, name, trace) -> total[0] += bytes);
    assertThat(total[0]).isPositive();
    return total[0];
  }

  private static void spawnSwarm(Stage stage, int count) {
    Sprite sheet = stage.sprite(Stage.paint("rgbw"));
    TextureAtlas atlas = TextureAtlas.grid(1, 1, 4, 1);
    for (int i = 0; i < count; i++) {
      stage.world.spawn(sheet.withRegion(atlas.region(i % 4)), Transform.at(1.5f, 0.5f, i % 2));
    }
  }
}
