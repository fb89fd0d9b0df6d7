package dev.covey.ecs.internal.bulk;

import dev.covey.ecs.Entity;
import dev.covey.ecs.EntityCloner;
import dev.covey.ecs.SystemException;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.Failures;
import dev.covey.ecs.internal.relationship.Relation;
import dev.covey.ecs.internal.storage.Exclusions;
import dev.covey.ecs.internal.storage.Requirement;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.ValueCopies;
import dev.covey.ecs.internal.storage.ValueList;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.reflect.ReflectType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Copies entities. All values are copied before the first is inserted, so a refusal costs nothing.
 */
public final class Cloner implements EntityCloner {
  /** The copied values of one entity. */
  private record Copy(Entity source, List<Object> values) {}

  private final World world;
  private final WorldStorage storage;
  private final Set<Store<?>> excluded = new HashSet<>();
  private @Nullable Set<Store<?>> included;
  private boolean linked;

  public Cloner(World world, WorldStorage storage) {
    this.world = world;
    this.storage = storage;
  }

  @Override
  public EntityCloner only(Class<?>... components) {
    Set<Store<?>> chosen = included != null ? included : new HashSet<>();
    for (Store<?> store : storesOf(components)) {
      chosen.add(store);
      chosen.addAll(Requirement.allOf(store, storage.stores()).keySet());
    }
    included = chosen;
    return this;
  }

  @Override
  public EntityCloner without(Class<?>... components) {
    excluded.addAll(storesOf(components));
    return this;
  }

  @Override
  public EntityCloner linked() {
    linked = true;
    return this;
  }

  @Override
  public Entity clone(Entity source) {
    return write(read(source), null);
  }

  @Override
  public void copy(Entity source, Entity target) {
    storage.entities().requireTable(target.bits());
    List<Copy> copies = read(source);
    if (storage.stores().hasRivals()) {
      checkExclusions(copies, target);
    }
    write(copies, target);
  }

  /** The target gets the root's values, and the lists of the copies that point at the root. */
  private void checkExclusions(List<Copy> copies, Entity target) {
    Exclusions exclusions = storage.structure().exclusions();
    Copy root = copies.getFirst();
    ValueList values = new ValueList();
    root.values().forEach(values::add);
    exclusions.checkInsertion(target.bits(), storage.structure().shapeOf(values, 0, values.size()));
    for (Copy copy : copies.subList(1, copies.size())) {
      for (Object value : copy.values()) {
        Store<?> store = storage.stores().forValue(value);
        Relation<?, ?> relation = Relation.of(store);
        if (relation != null && relation.targetIn(value) == root.source().bits()) {
          exclusions.checkTarget(Exclusions.UNBORN, store, target.bits());
        }
      }
    }
  }

  private List<Store<?>> storesOf(Class<?>[] types) {
    return Arrays.stream(types)
        .flatMap(type -> Arrays.stream(storage.stores().partsOf(type)))
        .toList();
  }

  /** Targets come before their sources. */
  private List<Copy> read(Entity root) {
    List<Entity> order = new ArrayList<>(List.of(root));
    Set<Entity> seen = new HashSet<>(order);
    List<Copy> copies = new ArrayList<>();
    for (int i = 0; i < order.size(); i++) {
      Entity source = order.get(i);
      List<Object> values = new ArrayList<>();
      for (Store<?> store : storage.storesOn(source.bits())) {
        Relation<?, ?> relation = Relation.of(store);
        if (relation != null && store.listsSources()) {
          if (linked && relation.linksDespawn()) {
            relation.sources(source.bits()).stream().filter(seen::add).forEach(order::add);
          }
        } else if (isChosen(store) || (i > 0 && relation != null && relation.linksDespawn())) {
          values.add(copyOf(store, source));
        }
      }
      copies.add(new Copy(source, values));
    }
    return copies;
  }

  private boolean isChosen(Store<?> store) {
    return !excluded.contains(store) && (included == null || included.contains(store));
  }

  private Entity write(List<Copy> copies, @Nullable Entity rootTarget) {
    Map<Entity, Entity> clones = new HashMap<>();
    List<Entity> targets = new ArrayList<>();
    for (Copy copy : copies) {
      targets.add(targets.isEmpty() && rootTarget != null ? rootTarget : world.spawn());
      clones.put(copy.source(), targets.get(targets.size() - 1));
    }
    List<Entity> spawned = targets.subList(rootTarget == null ? 0 : 1, targets.size());
    List<Object[]> values;
    try {
      values =
          copies.stream()
              .map(copy -> copy.values().stream().map(value -> remap(value, clones)).toArray())
              .toList();
    } catch (RuntimeException e) {
      despawn(spawned);
      throw e;
    }
    RuntimeException thrown = null;
    for (int i = 0; i < copies.size(); i++) {
      try {
        world.insert(targets.get(i), values.get(i));
      } catch (SystemException e) {
        // A hook or an observer failed, which stops no change.
        thrown = Failures.add(thrown, e);
      } catch (RuntimeException e) {
        despawn(spawned);
        throw e;
      }
    }
    Failures.rethrow(thrown);
    return targets.get(0);
  }

  private Object remap(Object value, Map<Entity, Entity> clones) {
    Store<?> store = storage.stores().forValue(value);
    Relation<?, ?> relation = Relation.of(store);
    Object retargeted = relation == null ? value : relation.retarget(value, clones);
    return linked
        ? new EntityRemap(clones, world.typeRegistry()).component(store.type(), retargeted)
        : retargeted;
  }

  private <T> Object copyOf(Store<T> store, Entity source) {
    Class<T> type = store.type().javaClass();
    T value = storage.get(source.bits(), type);
    UnaryOperator<T> copier = store.copier();
    if (copier != null) {
      return Objects.requireNonNull(
          copier.apply(value), () -> "The copy of a " + store + " is null");
    }
    Optional<ReflectType<T>> reflected = world.typeRegistry().find(type);
    if (reflected.isPresent() && reflected.get().supportsFromReflect()) {
      return ValueCopies.of(reflected.get(), value);
    }
    if (value instanceof Record || value instanceof Enum<?>) {
      return value;
    }
    throw new IllegalArgumentException(
        "Entity "
            + source
            + " cannot be cloned: nothing says how to copy its "
            + store
            + ". Mark that class @Reflect, give world.configure() a cloneWith function, or leave it out with without().");
  }

  private void despawn(List<Entity> unfinished) {
    unfinished.forEach(entity -> world.commands().entity(entity).tryDespawn());
    world.flush();
  }
}
