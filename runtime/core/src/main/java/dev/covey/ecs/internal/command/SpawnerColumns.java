package dev.covey.ecs.internal.command;

import dev.covey.ecs.Spawner;
import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.internal.storage.BundleShape;
import dev.covey.ecs.internal.storage.Exclusions;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.Structure;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.spi.BundleStaging;
import dev.covey.ecs.spi.BundleType;
import dev.covey.ecs.spi.Column;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The columns behind one spawner. With a queue, bundles wait in them for their turn. */
final class SpawnerColumns implements BundleStaging, CommandQueue.PendingSpawns {
  /** How many bundles of a batch are copied to their table together. */
  private static final int BLOCK = 1024;

  private final WorldStorage storage;
  private final WorldCommands worldCommands;
  private final Store<?>[] members;
  private final Column<?>[] columns;
  private final @Nullable CommandQueue queue;
  private @Nullable BundleShape root;
  private BundleShape shape;
  private int capacity;
  private int used;
  private long[] ids = {};

  private SpawnerColumns(
      WorldStorage storage,
      WorldCommands worldCommands,
      Store<?>[] members,
      @Nullable CommandQueue queue) {
    this.storage = storage;
    this.worldCommands = worldCommands;
    this.members = members;
    this.queue = queue;
    this.columns =
        Arrays.stream(members).map(each -> each.type().newColumn()).toArray(Column<?>[]::new);
    this.shape = storage.structure().emptyShape();
  }

  @SuppressWarnings("unchecked") // The index files each companion under its own class.
  static <B> Spawner<B> spawner(
      WorldStorage storage,
      WorldCommands worldCommands,
      Class<B> type,
      @Nullable CommandQueue queue) {
    BundleType<B> bundle = (BundleType<B>) Companions.bundle(type);
    if (bundle == null) {
      throw Companions.notA("Bundle", type);
    }
    return bundle.newSpawner(
        new SpawnerColumns(storage, worldCommands, storage.stores().partsOf(type), queue));
  }

  @Override
  public Column<?> column(int member) {
    return columns[member];
  }

  @Override
  public int freeRow() {
    if (queue != null) {
      queue.awaitTurn();
    }
    if (used == capacity) {
      capacity = Capacity.grow(capacity, used + 1);
      for (Column<?> column : columns) {
        column.resizeValues(capacity);
      }
    }
    return used;
  }

  @Override
  public long commit() {
    if (queue != null) {
      return queue.here().spawnFrom(this, used++);
    }
    if (used > 0) {
      return spawnWaiting(used + 1);
    }
    prepare(Exclusions.UNBORN, 0);
    long entity = storage.entities().reserve();
    spawn(entity, 0);
    worldCommands.settle();
    return entity;
  }

  @Override
  public void commitInBatch() {
    if (queue != null || (used == 0 && !canWait())) {
      commit();
    } else if (++used == BLOCK) {
      spawnWaiting(used);
    }
  }

  @Override
  public void endBatch() {
    if (queue == null && used > 0) {
      spawnWaiting(used);
    }
  }

  private boolean canWait() {
    if (!isQuiet()) {
      return false;
    }
    prepare(Exclusions.UNBORN, 0);
    return true;
  }

  /** Returns the last one's id. */
  private long spawnWaiting(int count) {
    used = 0;
    Structure structure = storage.structure();
    structure.checkUnlocked();
    if (ids.length < count) {
      ids = new long[BLOCK];
    }
    for (int i = 0; i < count; i++) {
      ids[i] = storage.entities().reserve();
    }
    spawnAll(ids, 0, count, 0);
    return ids[count - 1];
  }

  @Override
  public void prepare(long entity, int row) {
    Structure structure = storage.structure();
    if (root != structure.emptyShape()) {
      shape = structure.emptyShape();
      for (Store<?> member : members) {
        shape = shape.and(member, storage.stores());
      }
      root = structure.emptyShape();
    }
    structure.prepareSpawn(entity, shape, columns, row);
  }

  @Override
  public void spawn(long entity, int row) {
    storage.structure().spawn(entity, shape, columns, row);
  }

  @Override
  public boolean isQuiet() {
    return root == storage.structure().emptyShape() && storage.structure().spawnsQuietly(shape);
  }

  @Override
  public void spawnAll(long[] entities, int from, int count, int row) {
    storage.structure().spawnAll(shape, entities, from, count, columns, row);
    for (Column<?> column : columns) {
      for (int i = 0; i < count; i++) {
        column.release(row + i);
      }
    }
  }

  @Override
  public void clear() {
    used = 0;
  }
}
