package dev.covey.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.transform.Transform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SceneRoundTripTest {
  private final Scenes scenes = Saved.SCENES;

  @Test
  void randomWorldsSurviveEveryFormat() {
    for (SceneFormat format : SceneFormat.values()) {
      for (int seed = 0; seed < 25; seed++) {
        World world = new World();
        List<String> expected = Saved.describe(world, Saved.populate(world, seed, 1 + seed));
        Scene scene = Saved.through(Scene.of(world), format);
        World other = new World();
        other.spawn();
        for (int time = 0; time < 2; time++) {
          assertThat(Saved.describe(other, scene.spawn(other).entities()))
              .as("%s, seed %d", format, seed)
              .isEqualTo(expected);
        }
        if (format != SceneFormat.BEVY) {
          assertThat(scenes.toText(scene)).isEqualTo(scenes.toText(Scene.of(world)));
        }
      }
    }
  }

  @Test
  void aReaderThatKnowsNoTypeConvertsWithoutLoss() {
    Scenes stranger = Saved.STRANGER.keepingUnknownTypes();
    World world = new World();
    List<String> expected = Saved.describe(world, Saved.populate(world, 2, 20));
    List<SceneFormat> formats = List.of(SceneFormat.RON, SceneFormat.JSON, SceneFormat.BINARY);
    for (SceneFormat from : formats) {
      for (SceneFormat to : formats) {
        Scene kept = stranger.fromBytes(scenes.toBytes(Scene.of(world), from), "kept");
        Scene scene = scenes.fromBytes(stranger.toBytes(kept, to), from + " to " + to);
        World other = new World();
        assertThat(Saved.describe(other, scene.spawn(other).entities()))
            .as("%s to %s", from, to)
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void filesOfFormatOneOpen() throws IOException {
    World world = new World();
    List<String> expected = Saved.describe(world, Saved.populate(world, 1, 8));
    for (String name : List.of("format-1.ron", "format-1.json", "format-1.bin")) {
      World other = new World();
      Scene scene =
          scenes.load(
              Path.of(
                  System.getProperty("covey.root"),
                  "runtime/game/src/test/resources/dev/covey/scene",
                  name));
      assertThat(Saved.describe(other, scene.spawn(other).entities())).as(name).isEqualTo(expected);
    }
  }

  @Test
  void defaultsAndComputedComponentsAreLeftOut() {
    World world = new World();
    world.spawn(new Name("one"), Transform.IDENTITY);
    String one = scenes.toText(Scene.of(world));
    world.spawn(new Name("two"), Transform.IDENTITY);
    assertThat(scenes.toText(Scene.of(world)).lines().count() - one.lines().count())
        .isBetween(1L, 5L);
    assertThat(one).doesNotContain("GlobalTransform");
    assertThat(one.substring(one.indexOf("entities"))).doesNotContain("scale");
  }

  @Test
  void anEmptyWorldIsAScene() {
    for (SceneFormat format : SceneFormat.values()) {
      assertThat(Saved.through(Scene.of(new World()), format).spawn(new World()).entities())
          .isEmpty();
    }
  }
}
