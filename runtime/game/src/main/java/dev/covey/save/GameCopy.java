package dev.covey.save;

import dev.covey.ecs.ReflectResource;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.ecs.internal.door.SaveDoor;
import dev.covey.ecs.internal.door.SceneDoor;
import dev.covey.ecs.internal.door.TimeDoor;
import dev.covey.ecs.internal.door.WorldLayout;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.ecs.spi.RelationshipTargetType;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypeRegistry;
import dev.covey.scene.FromScene;
import dev.covey.scene.internal.SavedGame;
import dev.covey.scene.internal.UnknownData;
import dev.covey.scene.internal.binary.ColumnPlan;
import dev.covey.scene.internal.model.KeyIndex;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.scene.internal.model.Links;
import dev.covey.scene.internal.model.Omissions;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.model.SharingCopier;
import dev.covey.scene.internal.model.UnknownRows;
import dev.covey.scene.internal.world.Extraction;
import dev.covey.scene.internal.world.HeldEntities;
import dev.covey.scene.internal.world.Scopes;
import dev.covey.scene.internal.world.UnknownValues;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Tape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A game between two frames, sharing nothing with it that can change. An entity's key is its whole
 * id, so no value has to be searched for entities, and most columns are copied as arrays.
 */
final class GameCopy {
  private final TypeRegistry registry;
  private final SaveRules rules;
  private final Omissions omissions;
  private final long[] keys;
  private final WorldLayout layout;
  private final List<SavedGame.Mode> states;
  private final Optional<SavedGame.Clock> time;
  private final List<KnownRows<?>> known = new ArrayList<>();
  private final Map<String, UnknownRows> unknown = new TreeMap<>();
  private final Map<ReflectType<?>, Object> resources = new LinkedHashMap<>();
  private final Set<TypeKey<?>> present;
  private final Map<String, Tape> unknownResources = new TreeMap<>();
  private final Map<String, History.Entry> foreignTypes = new TreeMap<>();

  /** The frame's share of a save. */
  GameCopy(World world, SaveRules rules, Omissions omissions) {
    this.registry = world.typeRegistry();
    this.rules = rules;
    this.omissions = omissions;
    SaveDoor.Choice choice = rules.choose(world);
    SceneDoor.Reading reading = SceneDoor.of(world).read(choice);
    this.keys = reading.entities();
    this.layout = SaveDoor.of(world).layout();
    this.states = SavedStates.of(world, omissions);
    this.time =
        Optional.ofNullable(TimeDoor.of(world))
            .map(TimeDoor::read)
            .map(now ->
                new SavedGame.Clock(
                    now.elapsed(),
                    now.speed(),
                    now.paused(),
                    now.fixedElapsed(),
                    now.timestep(),
                    now.overstep()));
    this.present = new HashSet<>(world.resourceTypes());
    copyComponents(world, reading);
    copyResources(world);
    Stream.concat(
            reading.types().stream(),
            choice.passedOver().stream()
                .filter(
                    type -> rules.anchors().isEmpty() && !Extraction.isCoveys(type.javaClass())))
        .filter(type -> !rules.leftComponents().contains(type.javaClass()))
        .forEach(type -> Extraction.reportIfUnreflected(type, world, omissions));
  }

  /** The rest of the work, for any thread. */
  SceneData toScene() {
    List<String> absent =
        registry.typesWith(ReflectResource.class).stream()
            .filter(
                type -> rules.takesResource(type.key().rawType()) && !present.contains(type.key()))
            .map(ReflectType::typePath)
            .sorted()
            .toList();
    resources.put(
        registry.get(SavedGame.class),
        new SavedGame(
            states,
            time,
            absent,
            layout.generations(),
            layout.free(),
            stored(layout.tables()),
            stored(layout.sparseSets()),
            stored(layout.sources())));
    KeyIndex index = new KeyIndex(keys);
    return new SceneData(
        keys,
        index,
        Links.checked(known, index),
        List.copyOf(unknown.values()),
        resources,
        unknownResources,
        foreignTypes);
  }

  private void copyComponents(World world, SceneDoor.Reading reading) {
    SharingCopier copier = new SharingCopier();
    for (ComponentRows<?> rows : reading.components(type -> takes(type, world))) {
      Class<?> type = rows.type.javaClass();
      if (type == UnknownData.class) {
        UnknownValues.gather(rows, unknown, foreignTypes);
      } else if (Scopes.isScope(type)) {
        known.add(Scopes.spell(rows, world, omissions));
      } else if (canLoad(registry.get(type))) {
        HeldEntities.moveToRoots(rows, world, FromScene.class, omissions);
        known.add(detached(rows, copier));
      }
    }
  }

  private <T> KnownRows<T> detached(ComponentRows<T> rows, SharingCopier copier) {
    KnownRows<T> typed = new KnownRows<>(registry.get(rows.type.javaClass()), rows);
    try {
      copier.detach(typed, () -> ColumnPlan.objectLeaves(typed, registry));
    } catch (ReflectException refusal) {
      // The copier takes values apart. A clone of the whole one says which field was refused.
      for (int row = 0; row < rows.size(); row++) {
        typed.type().deepClone(rows.values.get(row));
      }
      throw refusal;
    }
    return typed;
  }

  /** The layout has the lists of sources. */
  private boolean takes(ComponentType<?> component, World world) {
    Class<?> type = component.javaClass();
    return Extraction.isStorable(type, world)
        && !component.isComputed()
        && !rules.leftComponents().contains(type)
        && !(Extraction.sideOf(type) instanceof RelationshipTargetType<?>);
  }

  private void copyResources(World world) {
    for (ReflectResource resource : ReflectResource.allIn(world)) {
      if (rules.takesResource(resource.type().key().rawType()) && canLoad(resource.type())) {
        resources.put(resource.type(), cloneOf(resource.type(), resource.get(world)));
      }
    }
    if (world.hasResource(UnknownData.class)) {
      unknownResources.putAll(world.resource(UnknownData.class).values());
      foreignTypes.putAll(world.resource(UnknownData.class).types());
    }
  }

  @SuppressWarnings("unchecked") // The value is of its type.
  static <T> T cloneOf(ReflectType<T> type, Object value) {
    return type.deepClone((T) value);
  }

  private boolean canLoad(ReflectType<?> type) {
    if (!type.supportsFromReflect()) {
      omissions.add(
          type.typePath()
              + " is left out, because reflection cannot build it again. Drop fromReflect = false, or leave it out in SavePlugin.");
    }
    return type.supportsFromReflect();
  }

  private static List<SavedGame.Rows> stored(List<WorldLayout.Rows> all) {
    return all.stream()
        .map(rows -> new SavedGame.Rows(rows.components(), rows.entities()))
        .toList();
  }
}
