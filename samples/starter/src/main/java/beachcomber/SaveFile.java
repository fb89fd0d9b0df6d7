package beachcomber;

import dev.covey.ecs.World;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.save.SavePlugin;
import dev.covey.save.SaveReport;
import dev.covey.save.Saves;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps the basket, and what lies on the beach, from one run to the next. */
final class SaveFile {
  static final SavePlugin PLUGIN =
      new SavePlugin()
          .onlyEntitiesWith(Flotsam.class)
          .withoutComponents(Sprite.class)
          .acceptingScenesWith(Basket.class);

  private SaveFile() {}

  static void save(World world, Path file) {
    Saves saves = world.resource(Saves.class);
    saves.save(file);
    saves.flush().forEach(SaveReport::throwIfFailed);
  }

  /** A damaged file throws, so the game does not start and cannot save over it. */
  static void loadIfPresent(World world, Path file) {
    if (!Files.notExists(file)) {
      Saves saves = world.resource(Saves.class);
      saves.load(file);
      saves.flush().forEach(SaveReport::throwIfFailed);
    }
  }
}
