package dev.covey.serial;

import dev.covey.scene.SceneFormat;
import dev.covey.scene.Scenes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/** A Jazzer target for the readers of postcard values and of binary scenes. */
public final class BinaryFuzzer {
  private BinaryFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    FuzzSupport.readScene(withChecksum(input));
    FuzzSupport.readValue(Values.POSTCARD, input);
  }

  /** Writes the seeds to a folder. */
  public static void main(String[] arguments) throws IOException {
    List<byte[]> seeds = seeds();
    seeds.addAll(bevySeeds());
    FuzzSupport.save(seeds, Path.of(arguments[0]));
  }

  static List<byte[]> seeds() {
    return FuzzSupport.seeds(SceneFormat.BINARY, Values.POSTCARD);
  }

  static List<byte[]> bevySeeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    Scenes scenes = FuzzSupport.KNOWING_NOTHING;
    for (byte[] text : FuzzSupport.bevyScenes()) {
      seeds.add(scenes.toBytes(scenes.fromBytes(text, "seed"), SceneFormat.BINARY));
    }
    return seeds;
  }

  /** Without a matching checksum no mutation would reach the body of a scene. */
  static byte[] withChecksum(byte[] input) {
    int end = input.length - Integer.BYTES;
    if (end < 0) {
      return input;
    }
    CRC32C checksum = new CRC32C();
    checksum.update(input, 0, end);
    return ByteBuffer.wrap(input.clone())
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(end, (int) checksum.getValue())
        .array();
  }
}
