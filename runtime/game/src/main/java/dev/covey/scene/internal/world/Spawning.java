package dev.covey.scene.internal.world;

import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.ecs.internal.door.SceneDoor;
import dev.covey.ecs.spi.RelationshipTargetType;
import dev.covey.ecs.spi.RelationshipType;
import dev.covey.reflect.ReflectType;
import dev.covey.scene.internal.SavedGame;
import dev.covey.scene.internal.SourceOrder;
import dev.covey.scene.internal.UnknownData;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.scene.internal.model.Links;
import dev.covey.scene.internal.model.Omissions;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.model.ValueCopier;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Tape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One spawn of a scene. All that can fail comes before the first hook. */
public final class Spawning {
  private final SceneData scene;
  private final World world;
  private final Map<Long, Entity> known;
  private final Map<Long, Long> dead = new HashMap<>();
  private final SceneDoor.Spawning spawn;

  /** Links that change are removed first, so that no loop exists halfway through an update. */
  private final List<Runnable> unlinks = new ArrayList<>();

  private final Omissions omissions;

  private Spawning(SceneData scene, World world, Map<Long, Entity> known, Omissions omissions) {
    this.omissions = omissions;
    this.scene = scene;
    this.world = world;
    this.known = known;
    this.spawn = SceneDoor.of(world).spawn(scene.keys(), scene.index().order(), this::living);
  }

  /** Returns the entities by their numbers. */
  public static long[] run(
      SceneData scene, World world, Map<Long, Entity> known, Omissions omissions) {
    return new Spawning(scene, world, known, omissions).run();
  }

  private long[] run() {
    List<ComponentRows<?>> components = new ArrayList<>();
    List<KnownRows<?>> lists = new ArrayList<>();
    Map<ReflectType<?>, Object> resources = new LinkedHashMap<>();
    boolean placed = false;
    try {
      for (KnownRows<?> component : scene.known()) {
        Class<?> type = component.rows().type.javaClass();
        if (component.list() != null || type == SourceOrder.class) {
          lists.add(copy(component));
        } else if (Scopes.standsForScope(type)) {
          components.add(
              Scopes.resolve(
                  component.rows(),
                  world,
                  problem ->
                      omissions.add("A state scope is left out, because " + problem.getMessage())));
        } else {
          KnownRows<?> copy = copy(component);
          if (!known.isEmpty()) {
            planLinks(copy);
          }
          components.add(copy.rows());
        }
      }
      UnknownValues.addColumn(scene, components);
      UnknownValues.reportStaleKeys(scene, spawn.entities(), omissions);
      scene
          .resources()
          .forEach((type, value) ->
              resources.put(type, new ValueCopier(type, this::entityOf).copy(value)));
      spawn.place(components);
      placed = true;
    } finally {
      if (!placed) {
        spawn.abandon();
      }
    }
    resources.forEach(this::insert);
    if (!scene.unknownResources().isEmpty()) {
      keepUnknownResources();
    }
    try {
      spawn.announce(() -> unlinks.forEach(Runnable::run));
    } finally {
      lists.forEach(this::arrange);
    }
    return spawn.entities();
  }

  @SuppressWarnings("unchecked") // The value is of its type.
  private <T> void insert(ReflectType<T> type, Object value) {
    if (value instanceof SavedGame) {
      omissions.add(
          "The scene is a saved game, whose states, time and ids a spawn leaves out. Load it with Saves.");
    } else {
      world.insertResource(type.key(), (T) value);
    }
  }

  /** Those of earlier scenes stay, as known resources would. */
  private void keepUnknownResources() {
    Map<String, Tape> values = new TreeMap<>();
    Map<String, History.Entry> types = new TreeMap<>();
    if (world.hasResource(UnknownData.class)) {
      values.putAll(world.resource(UnknownData.class).values());
      types.putAll(world.resource(UnknownData.class).types());
    }
    values.putAll(scene.unknownResources());
    types.putAll(scene.foreignTypes());
    world.insertResource(new UnknownData(values, types));
  }

  /** A scene has no loop of its own, but can close one with links that the world has. */
  private <T> void planLinks(KnownRows<T> component) {
    RelationshipType<T> pointer = component.pointer();
    if (pointer == null) {
      return;
    }
    ComponentRows<T> rows = component.rows();
    Class<T> type = rows.type.javaClass();
    Map<Long, Long> links = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Entity source = Entity.fromBits(spawn.entities()[rows.owners()[i]]);
      links.put(source.bits(), pointer.targetAt(rows.values, i));
      if (world.isAlive(source)
          && world.has(source, type)
          && !world.get(source, type).equals(rows.values.get(i))) {
        unlinks.add(() -> {
          if (world.isAlive(source)) {
            world.remove(source, type);
          }
        });
      }
    }
    Links.refuseLoopsIn(world, component, links);
  }

  private long living(int number) {
    Entity entity = known.isEmpty() ? null : known.get(scene.keys()[number]);
    return entity != null && world.isAlive(entity) ? entity.bits() : -1;
  }

  private long entityOf(long key) {
    int number = scene.index().numberOf(key);
    if (number >= 0) {
      return spawn.entities()[number];
    }
    Entity given = known.get(key);
    return given != null ? given.bits() : dead.computeIfAbsent(key, _ -> spawn.deadId());
  }

  private <T> KnownRows<T> copy(KnownRows<T> component) {
    RelationshipType<T> pointer = component.pointer();
    if (pointer == null) {
      return component.copy(this::entityOf, null);
    }
    return component.copy(
        this::entityOf,
        row -> {
          long key = pointer.targetAt(component.rows().values, row);
          boolean found = scene.index().numberOf(key) >= 0 || known.containsKey(key);
          if (!found) {
            omissions.add(
                component.type().shortPath()
                    + " is left out of the entity "
                    + Long.toUnsignedString(scene.keys()[component.rows().owners()[row]])
                    + ", because the scene has no entity "
                    + Long.toUnsignedString(key)
                    + ". Correct the key, or give spawn() an entity for it.");
          }
          return found;
        });
  }

  private <T> void arrange(KnownRows<T> component) {
    RelationshipTargetType<T> list = component.list();
    ComponentRows<T> rows = component.rows();
    for (int i = 0; i < rows.size(); i++) {
      long target = spawn.entities()[rows.owners()[i]];
      if (list != null) {
        spawn.arrange(list.sourceSide(), target, list.sourcesAt(rows.values, i));
        continue;
      }
      ((SourceOrder) rows.values.get(i))
          .sources()
          .forEach((path, sources) ->
              world
                  .typeRegistry()
                  .find(path)
                  .map(type -> type.key().rawType())
                  .filter(type -> Extraction.sideOf(type) != null)
                  .ifPresent(type -> spawn.arrange(type, target, sources)));
    }
  }
}
