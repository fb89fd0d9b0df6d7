package dev.covey.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectVariant;
import dev.covey.annotation.Resource;
import dev.covey.ecs.Children;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.transform.GlobalTransform;
import dev.covey.transform.Transform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BevyScenesTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("covey.root"), "../shared/data/scenes");
  private final Scenes scenes = Saved.SCENES.keepingUnknownTypes();
  private final World world = new World();

  @Component
  @Reflect(aliases = {"scene::ComponentA", "world_serialization::ComponentA"})
  record ExamplePoint(float x, float y) {}

  @Component
  @Reflect(aliases = {"scene::ComponentB", "world_serialization::ComponentB"})
  record ExampleText(String value) {}

  @Resource
  @Reflect(aliases = {"scene::ResourceA", "world_serialization::ResourceA"})
  record ExampleScore(int score) {}

  @Component
  @Reflect(aliases = "scene::Sight")
  enum ExampleSight {
    @ReflectVariant(aliases = "Inherited")
    INHERITED,
    @ReflectVariant(aliases = {"Invisible", "Hidden"})
    HIDDEN
  }

  @Reflect
  enum ExampleMood {
    @ReflectVariant(aliases = "GLAD")
    HAPPY
  }

  @Component
  @Reflect
  record ExampleWatcher(List<ExampleSight> sights, ExampleMood mood) {}

  @Test
  void anExportSpellsTheConstantsOfBevysEnumsAsBevyDoes() {
    ExampleWatcher watcher = new ExampleWatcher(List.of(ExampleSight.HIDDEN), ExampleMood.HAPPY);
    world.spawn(ExampleSight.INHERITED, watcher);
    Scene scene = Scene.of(world);
    String exported = new String(scenes.toBytes(scene, SceneFormat.BEVY), UTF_8);
    assertThat(exported.replaceAll("\\s", ""))
        .contains("\"scene::Sight\":Inherited", "sights:[Hidden", "mood:HAPPY");
    assertThat(scenes.toText(scene)).contains("INHERITED", "HIDDEN");

    World loaded = new World();
    Entity entity = scenes.fromText(exported).spawn(loaded).entities().get(0);
    assertThat(loaded.get(entity, ExampleSight.class)).isEqualTo(ExampleSight.INHERITED);
    assertThat(loaded.get(entity, ExampleWatcher.class)).isEqualTo(watcher);
  }

  @Test
  void everyFileConvertsAndReadsBackEqual() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "../shared is missing");
    try (Stream<Path> files = Files.list(FOLDER)) {
      assertThat(files.filter(file -> file.toString().endsWith(".ron")))
          .isNotEmpty()
          .allSatisfy(file -> {
            Scene scene = scenes.load(file);
            for (SceneFormat format : SceneFormat.values()) {
              Scene back = scenes.fromBytes(scenes.toBytes(scene, format), file + " as " + format);
              if (format == SceneFormat.BEVY) {
                // Keys that Bevy would refuse change on the way.
                assertThat(wordsWithoutKeys(back))
                    .as("%s", file)
                    .isEqualTo(wordsWithoutKeys(scene));
              } else {
                assertThat(scenes.toText(back))
                    .as("%s as %s", file, format)
                    .isEqualTo(scenes.toText(scene));
              }
            }
          });
    }
  }

  private List<String> wordsWithoutKeys(Scene scene) {
    return Stream.of(scenes.toText(scene).replaceAll("(?m)^    \\d+: \\(|[(),]", " ").split("\\s+"))
        .sorted()
        .toList();
  }

  @Test
  void anExportKeepsTheKeysThatUnknownValuesMayHold() {
    Scene scene =
        scenes.fromText(
            "(entities: {0: (components: {\"a::Sees\": (4294967295)}), 4294967295: (components: {Name: \"seen\"})})");
    SceneInstance made =
        scenes.fromBytes(scenes.toBytes(scene, SceneFormat.BEVY), "in").spawn(world);
    assertThat(made.entities()).hasSize(2);
    assertThat(world.get(made.entity(4294967295L), Name.class)).hasToString("seen");
  }

  @Test
  void theExamplesLoadIntoJavaTypes() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "../shared is missing");
    for (int release : new int[] {13, 15, 16, 19}) {
      List<Entity> entities =
          scenes
              .load(FOLDER.resolve("bevy-0." + release + "-example.scn.ron"))
              .spawn(world)
              .entities();
      assertThat(entities)
          .map(each -> world.get(each, ExamplePoint.class))
          .containsExactly(new ExamplePoint(1, 2), new ExamplePoint(3, 4));
      assertThat(world.get(entities.get(0), ExampleText.class).value()).isEqualTo("hello");
      assertThat(world.get(entities.get(0), Transform.class)).isEqualTo(Transform.IDENTITY);
      assertThat(world.resource(ExampleScore.class).score()).isEqualTo(release == 13 ? 2 : 1);
      if (release > 13) {
        assertThat(world.get(entities.get(0), Name.class)).hasToString("joe");
      }
    }
  }

  @Test
  void oldAndNewHierarchiesKeepTheirOrder() {
    for (List<String> shape :
        List.of(
            List.of(
                "\"bevy_hierarchy::components::children::Children\": ([3, 2])",
                "\"bevy_hierarchy::components::parent::Parent\": (1)"),
            List.of(
                "\"bevy_ecs::hierarchy::Children\": ([3, 2])",
                "\"bevy_ecs::hierarchy::ChildOf\": (1)"))) {
      SceneInstance made =
          Saved.SCENES
              .fromText(
                  "(entities: {1: (components: {%1$s}), 2: (components: {%2$s}), 3: (components: {%2$s})})"
                      .formatted(shape.toArray()))
              .spawn(world);
      assertThat(world.get(made.entity(1), Children.class).entities())
          .containsExactly(made.entity(3), made.entity(2));
    }
  }

  @Test
  void oldNamesAndGlobalTransformsLoad() {
    Entity entity =
        Saved.SCENES
            .fromText(
                """
                (entities: {0: (components: {
                  "bevy_core::name::Name": (hash: 17588334858059901562, name: "joe"),
                  "bevy_transform::components::global_transform::GlobalTransform": ((
                    matrix3: (x_axis: (x: 1.0, y: 0.0, z: 0.0), y_axis: (x: 0.0, y: 1.0, z: 0.0), z_axis: (x: 0.0, y: 0.0, z: 1.0)),
                    translation: (x: 4.0, y: 5.0, z: 6.0))),
                })})\
                """)
            .spawn(world)
            .entity(0);
    assertThat(world.get(entity, Name.class)).hasToString("joe");
    assertThat(world.get(entity, GlobalTransform.class).translation().y()).isEqualTo(5);
  }
}
