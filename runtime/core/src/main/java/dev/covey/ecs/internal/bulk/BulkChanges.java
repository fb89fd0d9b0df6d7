package dev.covey.ecs.internal.bulk;

import dev.covey.ecs.Entity;
import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.command.DirectChanges;
import dev.covey.ecs.internal.command.WorldCommands;
import dev.covey.ecs.internal.storage.ChangeRun;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.ValueList;
import dev.covey.ecs.internal.storage.WorldStorage;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;

/** Inserts into many entities or removes from them, with the result of doing so one by one. */
public final class BulkChanges {
  private final WorldStorage storage;
  private final WorldCommands worldCommands;
  private final DirectChanges changes;
  private final BatchExclusions exclusions;
  // Both are stacks, since what a batch sets off may start another.
  private final ValueList values = new ValueList();
  private long[] ids = {};
  private int idCount;

  public BulkChanges(WorldStorage storage, WorldCommands worldCommands, DirectChanges changes) {
    this.storage = storage;
    this.worldCommands = worldCommands;
    this.changes = changes;
    this.exclusions = new BatchExclusions(storage);
  }

  public void insert(Iterable<Entity> entities, Function<? super Entity, ?> component) {
    Objects.requireNonNull(component, "component");
    storage.structure().checkUnlocked();
    int firstId = idCount;
    int firstValue = values.size();
    try {
      for (Entity entity : entities) {
        push(entity);
        Object value = component.apply(entity);
        check(entity, value);
        values.add(value);
      }
      requireAlive(firstId);
      int offset = firstValue - firstId;
      if (storage.stores().hasRivals()) {
        exclusions.check(ids, firstId, idCount, values, offset);
      }
      for (int i = firstId; i < idCount; ) {
        Object value = values.get(i + offset);
        changes.insert(ids[i], value);
        i = insertLike(value, i + 1, offset);
      }
    } finally {
      idCount = firstId;
      values.truncate(firstValue);
    }
  }

  public void remove(Iterable<Entity> entities, Class<?> type) {
    storage.structure().checkUnlocked();
    Store<?>[] parts = storage.stores().partsOf(Objects.requireNonNull(type, "type"));
    int firstId = idCount;
    try {
      for (Entity entity : entities) {
        push(entity);
      }
      requireAlive(firstId);
      for (int i = firstId; i < idCount; ) {
        changes.remove(ids[i], type);
        i = parts.length == 1 ? removeLike(parts[0], i + 1) : i + 1;
      }
    } finally {
      idCount = firstId;
    }
  }

  /** Inserts the following values of the same class in one run, and returns where that ended. */
  private int insertLike(Object first, int from, int offset) {
    Store<?> store = storage.stores().knownFor(first);
    ChangeRun run = storage.run();
    if (from == idCount
        || values.get(from + offset).getClass() != first.getClass()
        || store == null
        || !worldCommands.isSettled()
        || !run.canInsert(store)) {
      return from;
    }
    run.start(from);
    try {
      run.insert(ids, idCount, store, values, offset);
    } finally {
      run.finish();
    }
    return run.reached();
  }

  private int removeLike(Store<?> store, int from) {
    ChangeRun run = storage.run();
    if (!worldCommands.isSettled() || !run.canRemove(store)) {
      return from;
    }
    run.start(from);
    try {
      run.remove(ids, idCount, store);
    } finally {
      run.finish();
    }
    return run.reached();
  }

  private void requireAlive(int from) {
    for (int i = from; i < idCount; i++) {
      storage.entities().requireTable(ids[i]);
    }
  }

  private void push(Entity entity) {
    if (idCount == ids.length) {
      ids = Arrays.copyOf(ids, Capacity.grow(idCount, idCount + 1));
    }
    ids[idCount++] = entity.bits();
  }

  private void check(Entity entity, Object value) {
    Store<?> store = storage.stores().knownFor(value);
    if (store != null && store.relation() == null) {
      store.checkOwn(value);
      return;
    }
    int from = values.size();
    values.addParts(value);
    storage.structure().shapeOf(values, from, values.size()).checkInsertable(entity.bits());
    values.truncate(from);
  }
}
