package dev.covey.serial;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import dev.covey.annotation.Unsigned;
import dev.covey.app.App;
import dev.covey.app.DespawnOnEnter;
import dev.covey.app.DespawnOnExit;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.save.SavePlugin;
import dev.covey.save.SaveReport;
import dev.covey.save.Saves;
import dev.covey.scene.Scene;
import dev.covey.scene.SceneFormat;
import dev.covey.scene.Scenes;
import dev.covey.testing.RandomValues;
import dev.covey.time.ManualClock;
import dev.covey.time.TimePlugin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** What the fuzz targets share: a world with every kind of value, and the checks. */
final class FuzzSupport {
  static final Scenes STRICT = new Scenes(Values.REGISTRY);
  static final Scenes KEEPING = STRICT.keepingUnknownTypes();
  static final Scenes KNOWING_NOTHING = new Scenes(TypeRegistry.ofBuiltIns()).keepingUnknownTypes();
  static final List<ReflectType<?>> TYPES =
      List.of(Values.type(Values.Everything.class), Values.type(Values.BeyondJson.class));

  private FuzzSupport() {}

  @Reflect
  @Component
  record Flat(boolean z, byte b, short s, char c, @Unsigned int i, long l, float f, double d) {}

  @Reflect
  @Component(storage = Storage.SPARSE_SET)
  record Aim(Entity target, Values.Spot offset) {}

  @Reflect
  @Component
  record Tag() {}

  @Reflect
  @Component
  record Crew(List<Entity> members, Map<String, Entity> posts, Optional<Entity> captain) {}

  @Reflect
  @Component
  record Orders(Values.Act act, Values.Odd odd, Values.Level level) {}

  @Reflect
  @Component
  record Cargo(Values.Everything everything) {}

  @Reflect
  @Resource
  record Score(int points, Entity leader) {}

  /** An even seed gives a small scene, an odd one adds a value of every kind. */
  static Scene scene(int seed) {
    RandomValues values = values(seed);
    World world = new World(Values.REGISTRY);
    Entity root = world.spawn(new Name("root"), new Tag(), values.next(Values.type(Flat.class)));
    Entity child = world.spawn(new ChildOf(root), new Aim(root, new Values.Spot(1, 2)));
    world.spawn(
        new ChildOf(child),
        new Crew(List.of(root, child), Map.of("helm", child), Optional.of(root)),
        new Orders(
            values.next(Values.type(Values.Act.class)), Values.Odd.Some, new Values.Level(1)));
    if (seed % 2 == 1) {
      world.spawn(values.next(Values.type(Cargo.class)));
    }
    world.insertResource(new Score(seed, child));
    return Scene.of(world);
  }

  /** Scenes in one format and bare values in another. */
  static List<byte[]> seeds(SceneFormat sceneFormat, Format<?> format) {
    List<byte[]> seeds = new ArrayList<>();
    for (int seed = 0; seed < 4; seed++) {
      seeds.add(STRICT.toBytes(scene(seed), sceneFormat));
      for (ReflectType<?> type : TYPES) {
        seeds.add(randomBytes(format, type, seed));
      }
    }
    seeds.add(savedGame(sceneFormat));
    return seeds;
  }

  @Reflect
  enum Stage {
    LEVEL
  }

  /** A saved game with a state, a scope and a list that is shared, and so of format 2. */
  static byte[] savedGame(SceneFormat format) {
    try (App app =
        new App()
            .addPlugins(new TimePlugin(new ManualClock()), new SavePlugin())
            .addState(Stage.LEVEL)) {
      app.update();
      Entity root = app.world().spawn(new Tag(), new DespawnOnExit(Stage.LEVEL));
      Crew crew = new Crew(Collections.nCopies(16, root), Map.of(), Optional.empty());
      app.world().spawn(crew, new ChildOf(root));
      app.world().spawn(crew, new ChildOf(root), new DespawnOnEnter(Stage.LEVEL));
      Path file = Files.createTempFile("seed", ".save");
      app.world().resource(Saves.class).save(file, format);
      app.world().resource(Saves.class).flush().forEach(SaveReport::throwIfFailed);
      byte[] bytes = Files.readAllBytes(file);
      Files.delete(file);
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The scenes that Bevy wrote, or none if they are not beside the checkout. */
  static List<byte[]> bevyScenes() throws IOException {
    Path folder = Path.of(System.getProperty("covey.root", "."), "../shared/data/scenes");
    List<byte[]> scenes = new ArrayList<>();
    if (!Files.isDirectory(folder)) {
      return scenes;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".ron")).sorted().toList()) {
        scenes.add(Files.readAllBytes(file));
      }
    }
    return scenes;
  }

  static void save(List<byte[]> seeds, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(folder.resolve("seed-" + i), seeds.get(i));
    }
  }

  static void readScene(byte[] input) {
    for (Scenes scenes : List.of(KEEPING, KNOWING_NOTHING)) {
      mayRefuse(() -> use(scenes, scenes.fromBytes(input, "input")));
    }
  }

  static void readValue(Format<?> format, byte[] input) {
    TYPES.forEach(type -> mayRefuse(() -> rewrite(format, type, input)));
  }

  private static <T> void rewrite(Format<?> format, ReflectType<T> type, byte[] input) {
    format.toBytes(type, format.fromBytes(type, input));
  }

  private static void use(Scenes scenes, Scene scene) {
    mayRefuse(() -> scene.spawn(new World(Values.REGISTRY)));
    for (SceneFormat format : SceneFormat.values()) {
      mayRefuse(() -> readBack(scenes, scenes.toBytes(scene, format), format));
    }
  }

  private static void readBack(Scenes scenes, byte[] written, SceneFormat format) {
    try {
      scenes.fromBytes(written, "copy");
    } catch (SerialException e) {
      throw new AssertionError("what was written as " + format + " does not load", e);
    }
  }

  private static void mayRefuse(Runnable work) {
    try {
      work.run();
    } catch (SerialException expected) {
      // The one way in which bad input may fail.
    }
  }

  private static <T> byte[] randomBytes(Format<?> format, ReflectType<T> type, int seed) {
    return format.toBytes(type, values(seed).next(type));
  }

  private static RandomValues values(int seed) {
    return new RandomValues(seed)
        .with(Float.class, Random::nextFloat)
        .with(Double.class, Random::nextDouble);
  }
}
