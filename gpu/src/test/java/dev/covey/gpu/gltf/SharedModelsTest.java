package dev.covey.gpu.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.covey.ecs.Entity;
import dev.covey.gpu.animation.AnimationPlayer;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.image.ImageFormat;
import dev.covey.gpu.mesh.MorphWeights;
import dev.covey.gpu.mesh.Pose;
import dev.covey.gpu.mesh.Skin;
import dev.covey.math.Aabb3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Real models. The expected positions come from the specification's formulas, worked through apart
 * from Covey and in double precision.
 */
class SharedModelsTest {
  private static final Path SHARED = Path.of(System.getProperty("covey.root"), "../shared");

  @AutoClose private final Stage stage = new Stage();

  @Test
  void simpleSkinBendsAtItsMiddle() throws IOException {
    Gltf model = load("SimpleSkin.gltf");
    Entity top = stage.spawn(model.defaultScene());
    Entity strip = stage.primitives(top).get(0);
    // It has no normals, so its triangles are taken apart. This is a corner at each vertex.
    int[] corner = {0, 1, 5, 2, 11, 8, 17, 14, 23, 20};
    // Both joints stand at (0, 1), and both inverse bind matrices subtract (0.5, 1).
    assertVertex(strip, corner[3], 0.5f, 0.5f, 0);
    assertVertex(strip, corner[8], -0.5f, 2, 0);

    // After a quarter turn the second joint takes (x, y) to (1 - y, x + 0.5).
    stage.show(top, model.animations().get("Animation0"), 1.25);
    assertVertex(strip, corner[0], -0.5f, 0, 0);
    assertVertex(strip, corner[3], 0.75f * 0.5f + 0.25f * 0.5f, 0.75f * 0.5f + 0.25f * 1.5f, 0);
    assertVertex(strip, corner[4], 0.5f * -0.5f, 0.5f * 1 + 0.5f * 0.5f, 0);
    assertVertex(strip, corner[8], -1, 0.5f, 0);
    assertVertex(strip, corner[9], -1, 1.5f, 0);

    // Half way to the key of 45 degrees, whose half has a sine of 0.3827 and a cosine of 0.9239.
    stage.show(top, model.animations().get(0), 0.25);
    assertVertex(strip, corner[9], 0.5f * 0.9239f - 0.3827f, 1 + 0.5f * 0.3827f + 0.9239f, 0);
  }

  @Test
  void foxStandsWalksAndRuns() throws IOException {
    Gltf model = load("Fox.glb");
    assertThat(model.animations().names()).containsExactly("Survey", "Walk", "Run");
    Entity top = stage.spawn(model.defaultScene());
    Entity fox = stage.find(top, "fox", "Primitive0");
    assertThat(stage.world.get(fox, Skin.class).joints()).hasSize(24);
    assertThat(stage.load("Fox.glb#Texture0", Image.class).format()).isEqualTo(ImageFormat.SRGBA8);
    assertVertex(fox, 0, 2.0564f, 35.2144f, -23.0451f);
    assertVertex(fox, 1700, 7.0137f, 16.3142f, -40.3275f);
    assertMean(fox, -0.0078f, 33.8273f, -3.5868f);

    stage.show(top, model.animations().get("Walk"), 0.3);
    assertVertex(fox, 0, 1.9499f, 33.1407f, -21.8939f);
    assertVertex(fox, 1100, -10.1734f, 32.6954f, 18.5678f);
    assertVertex(fox, 1700, 7.0426f, 28.7038f, -48.0179f);
    assertMean(fox, -0.0514f, 34.3482f, -1.1648f);

    stage.show(top, model.animations().get("Run"), 0.55);
    assertVertex(fox, 500, 9.5312f, 33.0023f, -48.9388f);
    assertVertex(fox, 1700, 7.2818f, 42.9402f, -52.8691f);
    assertMean(fox, 0.0913f, 36.4076f, -10.0975f);
  }

  @Test
  void waveRunsThroughEightMorphTargets() throws IOException {
    Gltf model = load("MorphStressTest.gltf");
    Entity top = stage.spawn(model.defaultScene());
    assertThat(stage.world.get(stage.find(top, "Main"), MorphWeights.class).names())
        .hasSize(8)
        .startsWith("Key 1")
        .endsWith("Key 8");
    Entity blocks = stage.find(top, "Main", "Primitive1");
    assertVertex(blocks, 459, -0.8250f, 0.4854f, -0.2354f);
    assertMean(blocks, -0.0114f, 0.2500f, 0.0050f);

    stage.show(top, model.animations().get("TheWave"), 0.95);
    assertVertex(blocks, 27, -1.8211f, 0.5279f, 0.2500f);
    assertVertex(blocks, 459, -0.7859f, 1.2668f, -0.2354f);
    assertVertex(blocks, 887, 0.3109f, 1.3379f, 0.2289f);
    assertVertex(blocks, 1315, 1.3366f, 0.6241f, -0.2328f);
    assertMean(blocks, -0.0101f, 0.4845f, 0.0050f);
    assertMean(stage.find(top, "Main", "Primitive0"), 0, -0.05f, 0);
  }

  @Test
  void alienIsPutTogetherFromItsNodes() throws IOException {
    Gltf model = load("alien.glb");
    Entity top = stage.spawn(model.defaultScene());
    assertThat(stage.world.has(top, AnimationPlayer.class)).isFalse();
    assertThat(model.materials()).hasSize(5);
    assertThat(stage.primitives(top)).hasSize(18);
    Aabb3 box =
        stage.primitives(top).stream()
            .map(part -> Pose.bounds(stage.world, part).orElseThrow())
            .reduce(Aabb3::union)
            .orElseThrow();
    assertThat(new float[] {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()})
        .containsExactly(new float[] {-0.2416f, 0, -0.13f, 0.2416f, 0.8432f, 0.2f}, within(1e-3f));
  }

  private Gltf load(String name) throws IOException {
    assumeTrue(Files.isDirectory(SHARED), "../shared is missing");
    stage.files.put(name, Files.readAllBytes(SHARED.resolve("data/models").resolve(name)));
    return stage.load(name, Gltf.class);
  }

  private void assertVertex(Entity entity, int vertex, float... expected) {
    assertThat(Arrays.copyOfRange(Pose.positions(stage.world, entity), 3 * vertex, 3 * vertex + 3))
        .containsExactly(expected, within(2e-3f));
  }

  private void assertMean(Entity entity, float... expected) {
    float[] positions = Pose.positions(stage.world, entity);
    float[] mean = new float[3];
    for (int i = 0; i < positions.length; i++) {
      mean[i % 3] += 3 * positions[i] / positions.length;
    }
    assertThat(mean).containsExactly(expected, within(2e-3f));
  }
}
