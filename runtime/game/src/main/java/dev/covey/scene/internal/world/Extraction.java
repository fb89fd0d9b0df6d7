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
import dev.covey.scene.internal.SourceOrder;
import dev.covey.scene.internal.UnknownData;
import dev.covey.scene.internal.model.KeyIndex;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.scene.internal.model.Links;
import dev.covey.scene.internal.model.Omissions;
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
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a scene's data from a world. An entity's key is its index. */
public final class Extraction {
  private static final long FIRST_OUTSIDE_KEY = 1L << 32;

  private static final Pattern COVEYS =
      Pattern.compile("dev\\.covey\\.(app|time|input|signal|asset|remote|gpu|audio)\\..*");

  private final World world;
  private final SceneDoor.Reading read;
  private final long[] keys;
  private final KeyIndex index;
  private final Map<Long, Long> outside = new HashMap<>();
  private final Map<String, History.Entry> foreignTypes = new TreeMap<>();

  private final Class<?> scenePart;
  private final Omissions omissions;

  /** {@code scenePart} marks the entities that a scene root spawned. */
  public Extraction(
      World world, @Nullable Predicate<Entity> chosen, Class<?> scenePart, Omissions omissions) {
    this.scenePart = scenePart;
    this.omissions = omissions;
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
        UnknownValues.gather(rows, unknown, foreignTypes);
      } else if (Scopes.isScope(rows.type.javaClass())) {
        known.add(Scopes.spell(rows, world, omissions));
      } else {
        HeldEntities.moveToRoots(rows, world, scenePart, omissions);
        known.add(copy(rows));
      }
    }
    addSourceOrders(components, known);
    for (ComponentType<?> type : read.types()) {
      if (components.takes(type.javaClass(), true)) {
        reportIfUnreflected(type, world, omissions);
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

  /** Reports a component that nothing can store or work out again. */
  public static void reportIfUnreflected(ComponentType<?> type, World world, Omissions omissions) {
    Class<?> component = type.javaClass();
    if (!isStorable(component, world)
        && !type.isComputed()
        && !(sideOf(component) instanceof RelationshipTargetType<?>)) {
      omissions.add(
          "The component "
              + component.getName()
              + " is left out, because it is not reflected. Mark it @Reflect, or name it in withoutComponents().");
    }
  }

  public static boolean isStorable(Class<?> component, World world) {
    return component == UnknownData.class
        || Scopes.isScope(component)
        || world.typeRegistry().data(component, ReflectComponent.class).isPresent();
  }

  /** The companion of either side of a relationship, or null. */
  public static @Nullable Object sideOf(Class<?> component) {
    return GeneratedTypes.companion(Facet.RELATIONSHIP, component);
  }

  /** Keeps the order of sources where the list side has no reflection. */
  private void addSourceOrders(TypeChoice choice, List<KnownRows<?>> known) {
    Map<Integer, Map<String, List<Entity>>> byOwner = new TreeMap<>();
    for (ComponentRows<?> lists :
        read.components(type ->
            sideOf(type.javaClass()) instanceof RelationshipTargetType<?> list
                && !isStorable(type.javaClass(), world)
                && isStorable(list.sourceSide(), world)
                && choice.takes(list.sourceSide(), true))) {
      Class<?> pointer =
          ((RelationshipTargetType<?>) Objects.requireNonNull(sideOf(lists.type.javaClass())))
              .sourceSide();
      for (int row = 0; row < lists.size(); row++) {
        int owner = lists.owners()[row];
        List<Entity> sources =
            world.related(pointer).sources(Entity.fromBits(read.entities()[owner])).stream()
                .filter(source -> isInside(source.bits()))
                .map(source -> Entity.fromBits(source.index()))
                .toList();
        if (!Links.ascends(sources, Entity::bits)) {
          byOwner
              .computeIfAbsent(owner, _ -> new TreeMap<>())
              .put(world.typeRegistry().get(pointer).typePath(), sources);
        }
      }
    }
    if (!byOwner.isEmpty()) {
      KnownRows<?> orders =
          KnownRows.empty(world.typeRegistry().register(SourceOrder.class).get(SourceOrder.class));
      byOwner.forEach((owner, sources) -> orders.rows().add(owner, new SourceOrder(sources)));
      known.add(orders);
    }
  }

  /** Whether the type belongs to a part of Covey that no scene takes resources from. */
  public static boolean isCoveys(Class<?> type) {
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

    boolean lists =
        GeneratedTypes.companion(Facet.RELATIONSHIP, component)
            instanceof RelationshipTargetType<?>;
    return isStorable(component, world) && (lists || choice.takes(component, !type.isComputed()));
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
