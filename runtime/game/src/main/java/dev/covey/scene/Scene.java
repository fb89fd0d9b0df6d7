package dev.covey.scene;

import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.scene.internal.model.Omissions;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.model.UnknownRows;
import dev.covey.scene.internal.world.Spawning;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Entities and resources, apart from any world. It is immutable, and can be spawned any number of
 * times. Within it an entity is known by a key; a reference to an entity holds that key.
 */
public final class Scene {
  final SceneData data;

  private final List<String> warnings;

  Scene(SceneData data, List<String> warnings) {
    this.data = data;
    this.warnings = warnings;
  }

  /** All of a world that is saved by default. */
  public static Scene of(World world) {
    return extract(world).build();
  }

  /** Starts to choose what to take from a world. */
  public static SceneExtractor extract(World world) {
    return new SceneExtractor(world);
  }

  /**
   * What its extraction could not keep, such as components without {@code @Reflect}. Each is also
   * logged once.
   */
  public List<String> warnings() {
    return warnings;
  }

  /** How many entities it has. */
  public int entityCount() {
    return data.keys().length;
  }

  /** The paths of the components and resources that were kept without being known, sorted. */
  public List<String> unknownTypes() {
    return Stream.concat(
            data.unknown().stream().map(UnknownRows::path),
            data.unknownResources().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Spawns the entities and inserts the resources. If that fails, the world is as it was. Hooks and
   * observers run once everything is in place; their failures go to the error handler.
   *
   * <p>A reference to an entity outside the scene becomes a dead id, and a relationship to one is
   * dropped, with a {@linkplain SceneInstance#warnings warning}.
   */
  public SceneInstance spawn(World world) {
    return spawn(world, Map.of());
  }

  /**
   * As {@link #spawn(World)}, with some keys given an entity. A key of the scene then updates that
   * entity, if it is alive; any other key is a reference to it.
   */
  public SceneInstance spawn(World world, Map<Long, Entity> known) {
    Omissions omissions = new Omissions();
    long[] entities = Spawning.run(data, world, known, omissions);
    return new SceneInstance(world, data, entities, omissions.report());
  }
}
