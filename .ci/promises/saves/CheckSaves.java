package saves;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.reflect.TypeRegistry;
import dev.covey.scene.SceneInstance;
import dev.covey.scene.Scenes;
import dev.covey.serial.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import saves.Model.Guard;
import saves.Model.Pack;

/** Run on today's libraries: loads what {@link WriteSaves} wrote, and prints all that is lost. */
public final class CheckSaves {
  private final TypeRegistry registry = TypeRegistry.discover();
  private int losses;

  private CheckSaves() {}

  /** The one argument is the folder. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    CheckSaves check = new CheckSaves();
    check.typePaths(folder.resolve("type-paths"));
    for (String name : WriteSaves.SCENE_FILES.keySet()) {
      check.scene(folder.resolve(name));
    }
    for (Map.Entry<String, Format<?>> each : WriteSaves.valueFiles(check.registry).entrySet()) {
      Path file = folder.resolve(each.getKey());
      check.same(file, Camp.PACK, each.getValue().read(check.registry.get(Pack.class), file));
    }
    System.exit(check.losses == 0 ? 0 : 1);
  }

  private void typePaths(Path file) throws IOException {
    for (String path : Files.readAllLines(file)) {
      if (registry.find(path).isEmpty()) {
        lost(file, "no type answers to " + path);
      }
    }
  }

  private void scene(Path file) throws IOException {
    World world = new World(registry);
    SceneInstance scene = new Scenes(registry).load(file).spawn(world);
    Map<String, Entity> named = new HashMap<>();
    for (Entity entity : scene.entities()) {
      if (world.has(entity, Name.class)) {
        named.put(world.get(entity, Name.class).toString(), entity);
      }
    }
    Camp.ENTITIES.forEach(
        (name, components) ->
            components.forEach(
                each -> same(file, each, world.get(named.get(name), each.getClass()))));
    Entity guard = named.get("guard");
    Entity gate = named.get("gate");
    same(file, new Guard(gate, List.of(named.get("sleeper"))), world.get(guard, Guard.class));
    same(file, new ChildOf(gate), world.get(guard, ChildOf.class));
    Camp.resources().forEach(each -> same(file, each, world.resource(each.getClass())));

    Set<String> facts = Facts.of(world, scene);
    for (String fact : Files.readAllLines(Path.of(file + ".facts"))) {
      if (!facts.contains(fact)) {
        lost(file, "the release read " + fact);
      }
    }
  }

  private void same(Path file, Object saved, Object loaded) {
    if (!saved.equals(loaded)) {
      lost(file, "saved " + saved + ", but loaded " + loaded);
    }
  }

  private void lost(Path file, String what) {
    System.err.println(file.getFileName() + ": " + what);
    losses++;
  }
}
