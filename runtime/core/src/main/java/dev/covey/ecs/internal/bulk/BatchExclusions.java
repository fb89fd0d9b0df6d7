package dev.covey.ecs.internal.bulk;

import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.storage.BundleShape;
import dev.covey.ecs.internal.storage.Exclusions;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.StoredRelation;
import dev.covey.ecs.internal.storage.ValueList;
import dev.covey.ecs.internal.storage.WorldStorage;
import java.util.Arrays;

/** Refuses a batch of insertions, before the first, if one of them would break an exclusion. */
final class BatchExclusions {
  private final WorldStorage storage;
  private final ValueList parts = new ValueList();

  // A batch may reach an entity twice, so each shape with rivals that one gets is noted, in a chain
  // for that entity. The index is never cleared: a place counts only if it leads back to the
  // entity.
  private int[] latestByIndex = {};
  private long[] receivers = {};
  private BundleShape[] shapes = {};
  private int[] earlier = {};
  private int noted;

  BatchExclusions(WorldStorage storage) {
    this.storage = storage;
  }

  /** Each living entity's checked value lies {@code offset} after its position. */
  void check(long[] ids, int from, int to, ValueList values, int offset) {
    noted = 0;
    for (int i = from; i < to; i++) {
      Object value = values.get(i + offset);
      Store<?> store = storage.stores().knownFor(value);
      if (store != null && store.relation() == null) {
        check(ids[i], storage.structure().shapeAlone(store));
      } else {
        checkParts(ids[i], value);
      }
    }
  }

  private void checkParts(long entity, Object value) {
    Exclusions exclusions = storage.structure().exclusions();
    try {
      parts.addParts(value);
      BundleShape shape = storage.structure().shapeOf(parts, 0, parts.size());
      check(entity, shape);
      exclusions.checkTargets(entity, shape, parts, 0);
      Store<?>[] members = shape.members();
      for (int i = 0; i < members.length; i++) {
        StoredRelation relation = members[i].relation();
        if (relation != null && storage.entities().isAlive(relation.targetIn(parts.get(i)))) {
          note(relation.targetIn(parts.get(i)), exclusions.listShapeOf(members[i]));
        }
      }
    } finally {
      parts.truncate(0);
    }
  }

  private void check(long entity, BundleShape shape) {
    shape.checkInsertable(entity);
    storage.structure().exclusions().checkInsertion(entity, shape);
    note(entity, shape);
  }

  /** Refuses a shape that clashes with what the batch gives the entity before. */
  private void note(long entity, BundleShape shape) {
    if (!shape.hasRivals(storage.stores())) {
      return;
    }
    int index = (int) entity;
    makeRoom(index);
    int latest = latestByIndex[index];
    int before = latest < noted && receivers[latest] == entity ? latest : -1;
    for (int i = before; i >= 0; i = earlier[i]) {
      if (shapes[i] == shape) {
        return;
      }
      Exclusions.Clash clash = shape.clashWith(shapes[i]);
      if (clash != null) {
        throw clash.together(Exclusions.subject(entity), shape);
      }
    }
    receivers[noted] = entity;
    shapes[noted] = shape;
    earlier[noted] = before;
    latestByIndex[index] = noted++;
  }

  private void makeRoom(int index) {
    if (index >= latestByIndex.length) {
      latestByIndex = Arrays.copyOf(latestByIndex, Capacity.grow(latestByIndex.length, index + 1));
    }
    if (noted == receivers.length) {
      receivers = Arrays.copyOf(receivers, Capacity.grow(noted, noted + 1));
      shapes = Arrays.copyOf(shapes, receivers.length);
      earlier = Arrays.copyOf(earlier, receivers.length);
    }
  }
}
