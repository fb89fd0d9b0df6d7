package beachcomber;

import dev.covey.ecs.World;
import dev.covey.scene.Scene;
import dev.covey.scene.Scenes;
import dev.covey.transform.Transform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps the basket, and what lies on the beach, from one run to the next. */
final class Saves {
  private Saves() {}

  static void save(World world, Path file) throws IOException {
    Scene scene =
        Scene.extract(world)
            .entities(entity -> world.has(entity, Flotsam.class))
            .onlyComponents(Flotsam.class, Transform.class)
            .onlyResources(Basket.class)
            .build();
    new Scenes(world.typeRegistry()).save(scene, file);
  }

  /** A damaged file throws, so the game does not start and cannot save over it. */
  static void loadIfPresent(World world, Path file) throws IOException {
    if (!Files.notExists(file)) {
      new Scenes(world.typeRegistry()).load(file).spawn(world);
    }
  }
}
