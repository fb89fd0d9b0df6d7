package dev.covey.scene.internal.world;

import dev.covey.ecs.Entity;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.ReflectResource;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.ecs.internal.door.SceneDoor;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.ecs.spi.RelationshipTargetType;
import dev.covey.ecs.spi.RelationshipType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import dev.covey.scene.internal.UnknownData;
import dev.covey.scene.internal.model.KeyIndex;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.scene.internal.model.Links;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.model.UnknownRows;
import dev.covey.scene.internal.model.ValueCopier;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Tape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a scene's data from a world. An entity's key is its index. */
public final class Extraction {
  private static final long FIRST_OUTSIDE_KEY = 1L << 32;

  private static final Pattern COVEYS =
      Pattern.compile("dev\\.covey\\.(app|time|input|signal|asset|remote|gpu)\\..*");

  private final World world;
  private final SceneDoor.Reading read;
  private final long[] keys;
  private final KeyIndex index;
  private final Map<Long, Long> outside = new HashMap<>();
  private final Map<String, History.Entry> foreignTypes = new TreeMap<>();

  public Extraction(World world, @Nullable Predicate<Entity> chosen) {
    this.world = world;
    this.read =
        SceneDoor.of(world)
            .read(chosen == null ? null : bits -> chosen.test(Entity.fromBits(bits)));
    this.keys = new long[read.entities().length];
    long[] entities = read.entities();
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (int) entities[i];
    }
    this.index = new KeyIndex(keys);
  }

  public SceneData run(TypeChoice components, TypeChoice resources) {
    List<KnownRows<?>> known = new ArrayList<>();
    Map<String, UnknownRows> unknown = new TreeMap<>();
    for (ComponentRows<?> rows : read.components(type -> takes(type, components))) {
      if (rows.type.javaClass() == UnknownData.class) {
        addUnknown(rows, unknown);
      } else {
        known.add(copy(rows));
      }
    }
    Map<ReflectType<?>, Object> values = new LinkedHashMap<>();
    for (ReflectResource resource : ReflectResource.allIn(world)) {
      Class<?> type = resource.type().key().rawType();
      if (resources.takes(type, !isCoveys(type))) {
        values.put(
            resource.type(),
            new ValueCopier(resource.type(), this::keyOf).copy(resource.get(world)));
      }
    }
    Map<String, Tape> unknownResources = Map.of();
    if (world.hasResource(UnknownData.class) && resources.takes(UnknownData.class, true)) {
      unknownResources = world.resource(UnknownData.class).values();
      foreignTypes.putAll(world.resource(UnknownData.class).types());
    }
    return new SceneData(
        keys,
        index,
        Links.checked(known, index),
        List.copyOf(unknown.values()),
        values,
        unknownResources,
        foreignTypes);
  }

  private static boolean isCoveys(Class<?> type) {
    return COVEYS.matcher(type.getName()).matches();
  }

  private boolean takes(ComponentType<?> type, TypeChoice choice) {
    Class<?> component = type.javaClass();
    // A list side only keeps the order, so it goes with the side that points.
    if (GeneratedTypes.companion(Facet.RELATIONSHIP, component)
            instanceof RelationshipTargetType<?> list
        && !choice.takes(list.sourceSide(), true)) {
      return false;
    }
    boolean reflected = world.typeRegistry().data(component, ReflectComponent.class).isPresent();
    boolean lists =
        GeneratedTypes.companion(Facet.RELATIONSHIP, component)
            instanceof RelationshipTargetType<?>;
    return (reflected || component == UnknownData.class)
        && (lists || choice.takes(component, !type.isComputed()));
  }

  private <T> KnownRows<T> copy(ComponentRows<T> rows) {
    KnownRows<T> all = new KnownRows<>(world.typeRegistry().get(rows.type.javaClass()), rows);
    RelationshipType<T> pointer = all.pointer();
    RelationshipTargetType<T> list = all.list();
    IntPredicate kept = null;
    if (pointer != null) {
      kept = row -> isInside(pointer.targetAt(rows.values, row));
    } else if (list != null) {
      kept = row -> !Links.ascends(list.sourcesAt(rows.values, row), Entity::index);
    }
    return all.copy(this::keyOf, kept);
  }

  private void addUnknown(ComponentRows<?> rows, Map<String, UnknownRows> unknown) {
    for (int i = 0; i < rows.size(); i++) {
      UnknownData data = (UnknownData) rows.values.get(i);
      int owner = rows.owners()[i];
      data.values()
          .forEach(
              (path, value) -> unknown.computeIfAbsent(path, UnknownRows::new).add(owner, value));
      data.types().forEach(foreignTypes::putIfAbsent);
    }
  }

  private boolean isInside(long entity) {
    int number = index.numberOf(Entity.fromBits(entity).index());
    return number >= 0 && read.entities()[number] == entity;
  }

  private long keyOf(long entity) {
    return isInside(entity)
        ? (int) entity
        : outside.computeIfAbsent(entity, _ -> FIRST_OUTSIDE_KEY + outside.size());
  }
}
