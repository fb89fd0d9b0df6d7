package dev.covey.ecs.internal.bulk;

import dev.covey.ecs.Entity;
import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.ecs.internal.storage.BundleShape;
import dev.covey.ecs.internal.storage.Exclusions;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.StoredRelation;
import dev.covey.ecs.internal.storage.WorldStorage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Refuses a scene or a saved game that would break an exclusion, before any of it is placed.
 *
 * @param keys what the file calls each entity
 * @param ids what the values call each entity
 * @param shapes what each entity gets
 * @param joinsWorld whether the entities that are alive now stay, as they do when a scene spawns
 */
@SuppressWarnings("ArrayRecordComponent") // It serves one check, and is never compared.
record SpawnExclusions(
    WorldStorage storage,
    long[] keys,
    long[] ids,
    IntFunction<BundleShape> shapes,
    boolean joinsWorld) {
  void check(List<ComponentRows<?>> components) {
    for (int number = 0; number < ids.length; number++) {
      BundleShape shape = shapes.apply(number);
      Exclusions.Clash within = shape.clashWithin();
      if (within != null) {
        throw within.together("The " + nameOf(number), shape);
      }
      if (joinsWorld) {
        storage.structure().exclusions().checkInsertion(ids[number], shape);
      }
    }
    components.forEach(this::checkTargets);
  }

  private void checkTargets(ComponentRows<?> rows) {
    Exclusions exclusions = storage.structure().exclusions();
    Store<?> pointer = storage.stores().of(rows.type.javaClass());
    StoredRelation relation = pointer.relation();
    if (relation == null || pointer.listsSources()) {
      return;
    }
    BundleShape list = exclusions.listShapeOf(pointer);
    if (!list.hasRivals(storage.stores())) {
      return;
    }
    Map<Long, Integer> numbers = new HashMap<>();
    for (int number = 0; number < ids.length; number++) {
      numbers.put(ids[number], number);
    }
    for (int row = 0; row < rows.size(); row++) {
      long target = relation.targetIn(rows.values, row);
      Integer number = numbers.get(target);
      Exclusions.Clash clash = number == null ? null : list.clashWith(shapes.apply(number));
      if (clash == null && joinsWorld) {
        clash = exclusions.clashOn(target, list);
      }
      if (clash != null) {
        throw clash.linked(
            "The " + nameOf(rows.owners()[row]),
            pointer,
            number == null ? "entity " + Entity.fromBits(target) : "the " + nameOf(number));
      }
    }
  }

  private String nameOf(int number) {
    return "entity with the key " + Long.toUnsignedString(keys[number]);
  }
}
