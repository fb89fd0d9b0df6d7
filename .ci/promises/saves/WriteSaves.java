package saves;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.World;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.scene.Scene;
import dev.covey.scene.SceneFormat;
import dev.covey.scene.Scenes;
import dev.covey.serial.Format;
import dev.covey.serial.Json;
import dev.covey.serial.Postcard;
import dev.covey.serial.Ron;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import saves.Model.Guard;
import saves.Model.Pack;

/** Run on a release: fills a folder with its saves, and with what it reads from them. */
public final class WriteSaves {
  static final Map<String, SceneFormat> SCENE_FILES =
      Map.of(
          "scene.ron", SceneFormat.RON,
          "scene.json", SceneFormat.JSON,
          "scene.bin", SceneFormat.BINARY,
          "bevy.scn.ron", SceneFormat.BEVY);

  private WriteSaves() {}

  static Map<String, Format<?>> valueFiles(TypeRegistry registry) {
    return Map.of(
        "value.ron", new Ron(registry),
        "value.json", new Json(registry),
        "value.postcard", new Postcard(registry));
  }

  /** The one argument is the folder. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    World world = camp();
    TypeRegistry registry = world.typeRegistry();
    Files.write(
        folder.resolve("type-paths"),
        registry.types().stream().map(ReflectType::typePath).toList());
    addCoveysDefaults(world);
    Scenes scenes = new Scenes(registry);
    for (Map.Entry<String, SceneFormat> each : SCENE_FILES.entrySet()) {
      Path file = folder.resolve(each.getKey());
      scenes.save(Scene.of(world), file, each.getValue());
      World loaded = new World(registry);
      Files.write(Path.of(file + ".facts"), Facts.of(loaded, scenes.load(file).spawn(loaded)));
    }
    for (Map.Entry<String, Format<?>> each : valueFiles(registry).entrySet()) {
      Files.write(
          folder.resolve(each.getKey()),
          each.getValue().toBytes(registry.get(Pack.class), Camp.PACK));
    }
  }

  private static World camp() {
    World world = new World();
    Map<String, Entity> named = new TreeMap<>();
    new TreeMap<>(Camp.ENTITIES)
        .forEach(
            (name, components) -> {
              named.put(name, world.spawn(components.toArray()));
              world.insert(named.get(name), new Name(name));
            });
    // Children that are not in the order of their keys.
    world.insert(named.get("sign"), new ChildOf(named.get("gate")));
    world.insert(named.get("guard"), new ChildOf(named.get("gate")));
    world.insert(named.get("guard"), new Guard(named.get("gate"), List.of(named.get("sleeper"))));
    Camp.resources().forEach(world::insertResource);
    return world;
  }

  /** Gives each component that declares a default an entity, so that no list needs keeping. */
  private static void addCoveysDefaults(World world) {
    for (ReflectType<?> type : world.typeRegistry().typesWith(ReflectComponent.class)) {
      if (type.declaresDefault()) {
        world.spawn(type.defaultValue().orElseThrow());
      }
    }
  }
}
