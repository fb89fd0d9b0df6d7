package dev.covey.serial;

import dev.covey.scene.SceneFormat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** A Jazzer target for the readers of RON values and of scenes in text. */
public final class TextFuzzer {
  private TextFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    FuzzSupport.readScene(input);
    FuzzSupport.readValue(Values.RON, input);
  }

  /** Writes the seeds to a folder. */
  public static void main(String[] arguments) throws IOException {
    List<byte[]> seeds = seeds();
    seeds.addAll(FuzzSupport.bevyScenes());
    FuzzSupport.save(seeds, Path.of(arguments[0]));
  }

  static List<byte[]> seeds() {
    List<byte[]> seeds = FuzzSupport.seeds(SceneFormat.RON, Values.RON);
    seeds.add(FuzzSupport.STRICT.toBytes(FuzzSupport.scene(0), SceneFormat.JSON));
    seeds.add(FuzzSupport.STRICT.toBytes(FuzzSupport.scene(0), SceneFormat.BEVY));
    seeds.add(FuzzSupport.savedGame(SceneFormat.JSON));
    for (String text :
        List.of(
            "(entities: {2: (components: {}), 5: (components: {\"bevy_hierarchy::components::parent::Parent\": ((generation: 0, index: 2))})})",
            "(covey: 1, types: (Order: \"covey.SourceOrder\"), entities: {0: (Order: (sources: {\"dev.covey.ecs.ChildOf\": [2, 1]})), 1: (ChildOf: 0), 2: (ChildOf: 0)})")) {
      seeds.add(text.getBytes(StandardCharsets.UTF_8));
    }
    return seeds;
  }
}
