package dev.covey.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Excludes;
import dev.covey.annotation.Reflect;
import dev.covey.app.App;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Children;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.scene.Scene;
import dev.covey.scene.SceneFormat;
import dev.covey.scene.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that break an exclusion. Each is written with a Lamb, which is then renamed to a Wolf. */
class ExcludedFilesTest {
  @Component
  @Reflect
  record Sheep() {}

  @Component
  @Reflect
  record Lamb() {}

  @Component
  @Reflect
  @Excludes({Sheep.class, Children.class})
  record Wolf() {}

  private final App app = new App().addPlugins(new SavePlugin());
  private final World world = app.world();

  @Test
  void aSceneWithBothSpawnsNothing() {
    World source = new World();
    source.spawn(new Sheep());
    source.spawn(new Sheep(), new Lamb());
    int before = world.entityCount();
    assertThatThrownBy(() -> withWolves(source).spawn(world))
        .hasMessageContainingAll("entity with the key", "Sheep", "Wolf", "Leave one");
    assertThat(world.entityCount()).isEqualTo(before);
  }

  @Test
  void aSceneChangesNothingIfAnEntityThatItUpdatesHasARival() {
    World source = new World();
    source.spawn(new Sheep());
    source.spawn(new Lamb());
    Scene scene = withWolves(source);
    Map<Long, Entity> known = scene.spawn(world).toMap();
    for (Entity entity : known.values()) {
      world.remove(entity, Sheep.class);
      if (world.remove(entity, Wolf.class)) {
        world.insert(entity, new Sheep());
      }
    }
    long hash = world.stateHash();
    assertThatThrownBy(() -> scene.spawn(world, known))
        .hasMessageContainingAll("Wolf while it has", "Sheep");
    assertThat(world.stateHash()).isEqualTo(hash);
  }

  @Test
  void aSceneIsRefusedForALinkThatItsTargetCannotList() {
    World source = new World();
    source.spawn(new ChildOf(source.spawn(new Lamb())));
    int before = world.entityCount();
    assertThatThrownBy(() -> withWolves(source).spawn(world))
        .hasMessageContainingAll("ChildOf", "Children", "Wolf");
    assertThat(world.entityCount()).isEqualTo(before);
  }

  @Test
  void aLoadLeavesTheRunningGame(@TempDir Path folder) throws IOException {
    app.update();
    Entity both = world.spawn(new Sheep(), new Lamb());
    Entity parent = world.spawn(new Lamb());
    assertLoadIsRefused(folder, "Sheep");
    world.despawn(both);
    world.spawn(new ChildOf(parent));
    assertLoadIsRefused(folder, "Children");
  }

  private void assertLoadIsRefused(Path folder, String rival) throws IOException {
    Path file = folder.resolve("game.ron");
    Saves saves = world.resource(Saves.class);
    saves.save(file, SceneFormat.RON);
    saves.flush().getFirst().throwIfFailed();
    Files.writeString(file, Files.readString(file).replace("Lamb", "Wolf"));
    long hash = world.stateHash();
    saves.load(file);
    assertThatThrownBy(saves.flush().getFirst()::throwIfFailed)
        .hasMessageContainingAll("entity with the key", "Wolf excludes", rival);
    assertThat(world.stateHash()).isEqualTo(hash);
  }

  private Scene withWolves(World source) {
    Scenes scenes = new Scenes(world.typeRegistry());
    return scenes.fromText(scenes.toText(Scene.of(source)).replace("Lamb", "Wolf"));
  }
}
