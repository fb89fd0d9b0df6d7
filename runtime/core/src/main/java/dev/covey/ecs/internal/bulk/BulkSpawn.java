package dev.covey.ecs.internal.bulk;

import dev.covey.ecs.Entity;
import dev.covey.ecs.internal.command.DirectChanges;
import dev.covey.ecs.internal.command.WorldCommands;
import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.ecs.internal.door.SceneDoor;
import dev.covey.ecs.internal.relationship.Relationships;
import dev.covey.ecs.internal.storage.Archetype;
import dev.covey.ecs.internal.storage.BundleShape;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.WorldStorage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/** Spawns many entities by runs of rows: all of them, or none. Hooks run once all are in place. */
public final class BulkSpawn implements SceneDoor.Spawning {
  private final WorldStorage storage;
  private final WorldCommands worldCommands;
  private final DirectChanges changes;
  private final Relationships relationships;
  private final long[] keys;
  private final int[] order;
  private final long[] entities;
  private final BitSet existing = new BitSet();
  private final List<Long> deadIds = new ArrayList<>();
  private final IdentityHashMap<Store<?>, ComponentRows<?>> rowsOf = new IdentityHashMap<>();
  private final List<BundleShape> shapes = new ArrayList<>();
  private final IdentityHashMap<BundleShape, Integer> shapeNumbers = new IdentityHashMap<>();

  /** Numbers, because storing a million references would keep the collector's barrier busy. */
  private int[] shapeOf = {};

  private boolean loadsGame;

  /** Reserves an id for each entity that has none. */
  public BulkSpawn(
      WorldStorage storage,
      WorldCommands worldCommands,
      DirectChanges changes,
      Relationships relationships,
      long[] keys,
      int[] order,
      IntToLongFunction living) {
    worldCommands.flush();
    this.storage = storage;
    this.worldCommands = worldCommands;
    this.changes = changes;
    this.relationships = relationships;
    this.keys = keys;
    this.order = order;
    this.entities = new long[order.length];
    for (int number : order) {
      long known = living.applyAsLong(number);
      if (known != -1) {
        existing.set(number);
      }
      entities[number] = known != -1 ? known : storage.entities().reserve();
    }
  }

  /** Takes ids that the caller has reserved, in place of those that {@code living} gave. */
  public void useReserved(long[] ids) {
    System.arraycopy(ids, 0, entities, 0, ids.length);
    existing.clear();
    loadsGame = true;
  }

  /** Does all of {@link #place} that can fail, and places nothing. */
  public void rehearse(List<ComponentRows<?>> components) {
    findShapes(components);
    checkExclusions(components, keys, false);
    Arrays.stream(shapeOf)
        .distinct()
        .forEach(shape -> storage.structure().prepareSpawn(shapes.get(shape)));
  }

  @Override
  public long[] entities() {
    return entities;
  }

  @Override
  public long deadId() {
    deadIds.add(storage.entities().reserve());
    return deadIds.get(deadIds.size() - 1);
  }

  @Override
  public void place(List<ComponentRows<?>> components) {
    findShapes(components);
    // A load was rehearsed, and may not fail now that the old game is gone.
    if (!loadsGame) {
      checkExclusions(components, entities, true);
    }
    storage.entities().coverReserved();
    for (int from = 0, to; from < entities.length; from = to) {
      to = from + 1;
      if (!existing.get(from)) {
        int limit = existing.nextSetBit(from) < 0 ? entities.length : existing.nextSetBit(from);
        while (to < limit && shapeOf[to] == shapeOf[from]) {
          to++;
        }
        placeRun(shapes.get(shapeOf[from]), from, to - from);
      }
    }
  }

  @Override
  public void abandon() {
    deadIds.forEach(storage.entities()::free);
    for (int i = order.length - 1; i >= 0; i--) {
      if (!existing.get(order[i])) {
        storage.structure().forget(entities[order[i]]);
      }
    }
  }

  @Override
  public void announce(Runnable beforeUpdates) {
    deadIds.forEach(storage.entities()::free);
    if (shapes.stream().anyMatch(storage.callbacks()::listensTo)) {
      for (int number : order) {
        if (!existing.get(number)) {
          storage.structure().announceSpawn(entities[number], shapes.get(shapeOf[number]));
        }
      }
    }
    worldCommands.settle();
    beforeUpdates.run();
    for (int number : existing.isEmpty() ? new int[0] : order) {
      if (existing.get(number) && storage.entities().isAlive(entities[number])) {
        Object[] values =
            Stream.of(shapes.get(shapeOf[number]).members())
                .map(store -> rows(store).values.get(slotOf(store, number)))
                .toArray();
        changes.insert(entities[number], values, false);
      }
    }
  }

  @Override
  public void arrange(Class<?> relationship, long target, List<Entity> sources) {
    relationships.of(relationship).arrange(target, sources);
  }

  private void findShapes(List<ComponentRows<?>> components) {
    shapeOf = new int[entities.length];
    shapes.add(storage.structure().emptyShape());
    components.forEach(this::addToShapes);
  }

  private void checkExclusions(List<ComponentRows<?>> components, long[] ids, boolean joinsWorld) {
    if (storage.stores().hasRivals()) {
      new SpawnExclusions(storage, keys, ids, number -> shapes.get(shapeOf[number]), joinsWorld)
          .check(components);
    }
  }

  private void addToShapes(ComponentRows<?> rows) {
    Store<?> store = storage.stores().of(rows.type.javaClass());
    rowsOf.put(store, rows);
    int before = -1;
    int after = -1;
    int[] owners = rows.owners();
    for (int i = 0; i < rows.size(); i++) {
      if (shapeOf[owners[i]] != before) {
        before = shapeOf[owners[i]];
        after =
            shapeNumbers.computeIfAbsent(
                shapes.get(before).and(store, storage.stores()), this::number);
      }
      shapeOf[owners[i]] = after;
    }
  }

  private int number(BundleShape shape) {
    shapes.add(shape);
    return shapes.size() - 1;
  }

  private void placeRun(BundleShape shape, int from, int count) {
    Archetype table = storage.structure().placeAll(shape, entities, from, count);
    int firstRow = table.size() - count;
    for (Store<?> member : shape.members()) {
      member.adoptAll(
          rows(member).values, slotOf(member, from), table, firstRow, count, storage.tick());
    }
    for (int row = firstRow; shape.hasRequirements() && row < table.size(); row++) {
      storage.structure().prepareSpawn(shape);
      shape.writeMissing(storage.archetypes().empty(), table, row, storage.tick());
    }
  }

  private ComponentRows<?> rows(Store<?> store) {
    return Objects.requireNonNull(rowsOf.get(store));
  }

  private int slotOf(Store<?> store, int number) {
    return Arrays.binarySearch(rows(store).owners(), 0, rows(store).size(), number);
  }
}
