package dev.covey.scene;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.NoSuchEntityException;
import dev.covey.ecs.World;
import dev.covey.scene.internal.model.KeyIndex;
import dev.covey.scene.internal.model.SceneData;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The entities that one spawn of a scene made. */
public final class SceneInstance {
  private final World world;
  private final KeyIndex keys;
  private final long[] entities;

  private final SceneData scene;
  private final List<String> warnings;

  SceneInstance(World world, SceneData scene, long[] entities, List<String> warnings) {
    this.scene = scene;
    this.warnings = warnings;
    this.world = world;
    this.keys = scene.index();
    this.entities = entities;
  }

  /**
   * The entity that was spawned for a key. In an extracted scene, a key is the original's index.
   */
  public Entity entity(long key) {
    int number = keys.numberOf(key);
    if (number < 0) {
      throw new NoSuchEntityException(
          "The scene has no entity with the key " + Long.toUnsignedString(key) + ".");
    }
    return Entity.fromBits(entities[number]);
  }

  /** All the entities, in the order of their keys. */
  public List<Entity> entities() {
    return Arrays.stream(keys.order())
        .mapToObj(number -> Entity.fromBits(entities[number]))
        .toList();
  }

  /**
   * Those of the entities that are alive and have no parent, in the order in which text lists them.
   */
  public List<Entity> roots() {
    return Arrays.stream(scene.listingOrder())
        .mapToObj(number -> Entity.fromBits(entities[number]))
        .filter(each -> world.isAlive(each) && !world.has(each, ChildOf.class))
        .toList();
  }

  /** Each key with its entity, to give to {@link Scene#spawn(World, Map)}. */
  public Map<Long, Entity> toMap() {
    Map<Long, Entity> map = new LinkedHashMap<>();
    for (int number : keys.order()) {
      map.put(keys.key(number), Entity.fromBits(entities[number]));
    }
    return map;
  }

  /** Despawns those of the entities that are still alive. */
  public void despawn() {
    for (Entity entity : entities()) {
      if (world.isAlive(entity)) {
        world.despawn(entity);
      }
    }
  }

  /**
   * What the spawn could not keep, such as a parent that the scene lacks. Each is also logged once.
   */
  public List<String> warnings() {
    return warnings;
  }
}
