package dev.covey.serial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.covey.ecs.World;
import dev.covey.scene.Scene;
import dev.covey.scene.SceneFormat;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Runs the fuzz targets on seeded damage, so that every build has a taste of a fuzzing run. */
class MutationTest {
  private static final int MUTATIONS = 2_000;

  @Test
  void theSeedScenesLoadAndSpawn() {
    for (SceneFormat format : SceneFormat.values()) {
      byte[] bytes = FuzzSupport.STRICT.toBytes(FuzzSupport.scene(0), format);
      Scene scene = FuzzSupport.STRICT.fromBytes(bytes, "seed");
      assertEquals(3, scene.spawn(new World(Values.REGISTRY)).entities().size());
    }
  }

  @Test
  void theBinaryTargetComputesTheWritersChecksum() {
    byte[] intact = FuzzSupport.STRICT.toBytes(FuzzSupport.scene(1), SceneFormat.BINARY);
    byte[] damaged = intact.clone();
    damaged[damaged.length - 1]++;
    assertArrayEquals(intact, BinaryFuzzer.withChecksum(damaged));
  }

  @Test
  void damagedTextIsReadOrRefused() {
    mutate(TextFuzzer.seeds(), MUTATIONS, TextFuzzer::fuzzerTestOneInput);
  }

  @Test
  void damagedBinaryIsReadOrRefused() {
    mutate(BinaryFuzzer.seeds(), MUTATIONS, BinaryFuzzer::fuzzerTestOneInput);
  }

  @Test
  void damagedScenesOfBevysAreReadOrRefused() throws IOException {
    List<byte[]> texts = FuzzSupport.bevyScenes();
    assumeFalse(texts.isEmpty(), "../shared is missing");
    mutate(texts, MUTATIONS / 4, TextFuzzer::fuzzerTestOneInput);
    mutate(BinaryFuzzer.bevySeeds(), MUTATIONS / 4, BinaryFuzzer::fuzzerTestOneInput);
  }

  private static void mutate(List<byte[]> seeds, int times, Consumer<byte[]> target) {
    Random random = new Random(1);
    for (int i = 0; i < times; i++) {
      byte[] input = damage(seeds.get(i % seeds.size()), random);
      assertDoesNotThrow(() -> target.accept(input), () -> HexFormat.of().formatHex(input));
    }
  }

  private static byte[] damage(byte[] seed, Random random) {
    byte[] bytes = seed.clone();
    int at = random.nextInt(bytes.length);
    int from = random.nextInt(bytes.length);
    int length = Math.min(1 + random.nextInt(16), bytes.length - Math.max(at, from));
    switch (random.nextInt(5)) {
      case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
      case 1 -> bytes[at] = seed[from];
      case 2 -> System.arraycopy(seed, from, bytes, at, length);
      case 3 -> {
        System.arraycopy(seed, at + length, bytes, at, seed.length - at - length);
        bytes = Arrays.copyOf(bytes, seed.length - length);
      }
      default -> bytes = Arrays.copyOf(bytes, at);
    }
    return bytes;
  }
}
