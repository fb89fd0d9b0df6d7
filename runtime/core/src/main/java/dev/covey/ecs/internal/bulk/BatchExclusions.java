package dev.covey.ecs.internal.bulk;

import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.storage.BundleShape;
import dev.covey.ecs.internal.storage.Exclusions;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.ValueList;
import dev.covey.ecs.internal.storage.WorldStorage;
import java.util.Arrays;

/** Refuses a batch of insertions, before the first, if one of them would break an exclusion. */
final class BatchExclusions {
  private final WorldStorage storage;
  private final ValueList parts = new ValueList();

  // A batch may name an entity twice. These chain the positions at which it gets a component that
  // has rivals. They are never cleared: an entry counts only if it leads back to its entity.
  private int[] latestByIndex = {};
  private int[] earlier = {};
  private BundleShape[] shapes = {};

  BatchExclusions(WorldStorage storage) {
    this.storage = storage;
  }

  /** Each living entity's checked value lies {@code offset} after its position. */
  void check(long[] ids, int from, int to, ValueList values, int offset) {
    for (int i = from; i < to; i++) {
      BundleShape shape = checkedShape(ids[i], values.get(i + offset));
      if (shape.hasRivals(storage.stores())) {
        storage.structure().exclusions().checkInsertion(ids[i], shape);
        checkAgainstEarlier(ids, from, i, shape);
      } else if (i < earlier.length) {
        earlier[i] = Integer.MAX_VALUE;
      }
    }
  }

  private BundleShape checkedShape(long entity, Object value) {
    Store<?> store = storage.stores().knownFor(value);
    if (store != null && store.relation() == null) {
      BundleShape shape = storage.structure().shapeAlone(store);
      shape.checkInsertable(entity);
      return shape;
    }
    try {
      parts.addParts(value);
      BundleShape shape = storage.structure().shapeOf(parts, 0, parts.size());
      shape.checkInsertable(entity);
      storage.structure().exclusions().checkTargets(entity, shape, parts, 0);
      return shape;
    } finally {
      parts.truncate(0);
    }
  }

  private void checkAgainstEarlier(long[] ids, int from, int at, BundleShape shape) {
    int index = (int) ids[at];
    makeRoom(index, at);
    int latest = latestByIndex[index];
    boolean counts =
        latest >= from && latest < at && ids[latest] == ids[at] && earlier[latest] < latest;
    int before = counts ? latest : -1;
    boolean repeats = false;
    for (int i = before; i >= 0; i = earlier[i]) {
      repeats |= shapes[i] == shape;
      Exclusions.Clash clash = shape.clashWith(shapes[i]);
      if (clash != null) {
        throw clash.together(Exclusions.subject(ids[at]), shape);
      }
    }
    if (!repeats) {
      shapes[at] = shape;
      earlier[at] = before;
      latestByIndex[index] = at;
    }
  }

  private void makeRoom(int index, int at) {
    if (index >= latestByIndex.length) {
      latestByIndex = Arrays.copyOf(latestByIndex, Capacity.grow(latestByIndex.length, index + 1));
    }
    if (at >= earlier.length) {
      int known = earlier.length;
      earlier = Arrays.copyOf(earlier, Capacity.grow(known, at + 1));
      Arrays.fill(earlier, known, earlier.length, Integer.MAX_VALUE);
      shapes = Arrays.copyOf(shapes, earlier.length);
    }
  }
}
