package dev.covey.ecs.internal.storage;

import dev.covey.ecs.Entity;
import dev.covey.ecs.NoSuchEntityException;
import dev.covey.ecs.internal.Capacity;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Hands out entity ids, and knows the table and row of each living one. */
public final class Entities {

  // Three ints for each index, side by side so that a look-up touches one cache line.
  private static final int GENERATION = 0;
  private static final int TABLE_PLUS_ONE = 1;
  private static final int ROW = 2;
  private static final int STRIDE = 3;

  private static final int NONE = -1;

  private int[] slots = new int[0];
  private int capacity;
  private int unusedIndex;
  private int[] freeIndexes = {};
  private int freeCount;
  private boolean dealing;
  private int aliveCount;

  @SuppressWarnings("UnusedVariable") // It keeps the compiler from dropping the reads.
  private int prefetched;

  public Entities() {}

  /** Takes an id, which is not alive until it is placed. */
  public long reserve() {
    long entity = upcoming(0);
    if (freeCount > 0) {
      freeCount--;
    } else {
      unusedIndex++;
    }
    return entity;
  }

  /** The id that {@link #reserve} would return after {@code skipped} others. It changes nothing. */
  public long upcoming(int skipped) {
    if (skipped < freeCount) {
      int index = freeIndexes[freeCount - 1 - skipped];
      return (long) generationOf(index) << 32 | index;
    }
    int index = unusedIndex + skipped - freeCount;
    if (index >= Capacity.MAX_ENTITIES) {
      throw new IllegalStateException(
          "A world holds at most " + Capacity.MAX_ENTITIES + " entities.");
    }
    return index;
  }

  /** Reserves the chosen ones of the next {@code count} ids. The others stay next, in order. */
  public void reserveUpcoming(int count, IntPredicate chosen) {
    int fresh = Math.max(0, count - freeCount);
    if (fresh > 0) {
      // Fresh indexes come after the freed ones, so they go to the bottom of the stack.
      reserveFreeRoom(count);
      System.arraycopy(freeIndexes, 0, freeIndexes, fresh, freeCount);
      for (int i = 0; i < fresh; i++) {
        freeIndexes[fresh - 1 - i] = unusedIndex++;
      }
      freeCount = count;
    }
    int top = freeCount;
    freeCount -= count;
    for (int position = count - 1; position >= 0; position--) {
      if (!chosen.test(position)) {
        freeIndexes[freeCount++] = freeIndexes[top - 1 - position];
      }
    }
  }

  /** While ids are dealt, some are in use that have not been reserved yet. */
  public void setDealing(boolean dealing) {
    this.dealing = dealing;
  }

  /** Makes room at once for all ids that have been reserved. */
  public void coverReserved() {
    cover(unusedIndex - 1);
  }

  /** Brings a reserved id to life. */
  void spawn(long entity, int table, int row) {
    cover((int) entity);
    place(entity, table, row);
    aliveCount++;
  }

  void place(long entity, int table, int row) {
    int at = (int) entity * STRIDE;
    slots[at + TABLE_PLUS_ONE] = table + 1;
    slots[at + ROW] = row;
  }

  void setRow(long entity, int row) {
    slots[(int) entity * STRIDE + ROW] = row;
  }

  /** Ends a living or reserved id, for good, and frees its index. */
  public void free(long entity) {
    int index = (int) entity;
    cover(index);
    int at = index * STRIDE;
    if (slots[at + TABLE_PLUS_ONE] != 0) {
      aliveCount--;
    }
    slots[at + GENERATION]++;
    slots[at + TABLE_PLUS_ONE] = 0;
    reserveFreeRoom(freeCount + 1);
    freeIndexes[freeCount++] = index;
  }

  /** Gives the next {@code count} ids this generation, and leaves their order alone. */
  public void setUpcomingGenerations(int count, int generation) {
    long[] ids = new long[count];
    Arrays.setAll(ids, _ -> reserve());
    for (int i = count - 1; i >= 0; i--) {
      free(ids[i]);
      slots[(int) ids[i] * STRIDE + GENERATION] = generation;
    }
  }

  public boolean isAlive(long entity) {
    return table(entity) >= 0;
  }

  /** A number above the index of every living entity. */
  public int indexLimit() {
    return Math.min(unusedIndex, capacity);
  }

  /** The id that has this index now. It need not be alive. */
  public long withIndex(int index) {
    return (long) generationOf(index) << 32 | index;
  }

  public int aliveCount() {
    return aliveCount;
  }

  /** The entity's table, or -1 if it is not alive. */
  public int table(long entity) {
    int index = (int) entity;
    if (index < 0 || index >= capacity || slots[index * STRIDE] != (int) (entity >>> 32)) {
      return NONE;
    }
    return slots[index * STRIDE + TABLE_PLUS_ONE] - 1;
  }

  /**
   * Brings the places of these entities into the cache. In so short a loop the misses overlap,
   * which they cannot once there is a whole change between them.
   */
  void prefetch(long[] ids, int from, int to) {
    int[] all = slots;
    int sum = 0;
    for (int i = from; i < to; i++) {
      int index = (int) ids[i];
      if (index >= 0 && index < capacity) {
        sum += all[index * STRIDE] + all[index * STRIDE + ROW];
      }
    }
    prefetched = sum;
  }

  public int requireTable(long entity) {
    int table = table(entity);
    if (table < 0) {
      throw notAlive(entity);
    }
    return table;
  }

  public int row(long entity) {
    return slots[(int) entity * STRIDE + ROW];
  }

  public NoSuchEntityException notAlive(long bits) {
    Entity entity = Entity.fromBits(bits);
    int index = entity.index();
    int generation = generationOf(index);
    String reason;
    if (index < 0 || (index >= unusedIndex && !dealing) || generation - entity.generation() < 0) {
      reason = "was never spawned in this world. Is it from another?";
    } else if (generation == entity.generation()) {
      reason = "is not spawned yet. It will be once the command that spawns it has been applied.";
    } else {
      reason = "was despawned. Ask isAlive() before using an id that was kept.";
    }
    return new NoSuchEntityException("Entity " + entity + " " + reason);
  }

  private int generationOf(int index) {
    return index >= 0 && index < capacity ? slots[index * STRIDE + GENERATION] : 0;
  }

  private void reserveFreeRoom(int needed) {
    if (needed > freeIndexes.length) {
      freeIndexes = Arrays.copyOf(freeIndexes, Capacity.grow(freeIndexes.length, needed));
    }
  }

  private void cover(int index) {
    if (index >= capacity) {
      int grown = Capacity.grow(capacity, index + 1);
      slots = Arrays.copyOf(slots, grown * STRIDE);
      capacity = grown;
    }
  }

  /** Becomes a copy of {@code other}, down to the ids that it would hand out next. */
  public void copyFrom(Entities other) {
    int used = Math.min(other.unusedIndex, other.capacity);
    int stale = Math.min(unusedIndex, capacity);
    cover(used - 1);
    System.arraycopy(other.slots, 0, slots, 0, used * STRIDE);
    Arrays.fill(slots, used * STRIDE, Math.max(used, stale) * STRIDE, 0);
    reserveFreeRoom(other.freeCount);
    System.arraycopy(other.freeIndexes, 0, freeIndexes, 0, other.freeCount);
    freeCount = other.freeCount;
    unusedIndex = other.unusedIndex;
    aliveCount = other.aliveCount;
  }

  /** The generation of each index that has been used. */
  public int[] generations() {
    int[] generations = new int[unusedIndex];
    Arrays.setAll(generations, this::generationOf);
    return generations;
  }

  /** The free indexes, of which the last is used first. */
  public int[] freeIndexes() {
    return Arrays.copyOf(freeIndexes, freeCount);
  }

  /**
   * Takes the generations and free indexes of a save, except where an entity lives, and reserves
   * each wanted id. Returns the ids, with a new one for each that was not to be had.
   */
  public long[] resume(int[] generations, int[] free, long[] wanted) {
    cover(Math.max(unusedIndex, generations.length) - 1);
    BitSet taken = new BitSet();
    for (int index = 0; index < unusedIndex; index++) {
      taken.set(index, slots[index * STRIDE + TABLE_PLUS_ONE] != 0);
    }
    int limit = Math.max(generations.length, taken.length());
    for (int index = 0; index < Math.max(limit, unusedIndex); index++) {
      if (!taken.get(index)) {
        slots[index * STRIDE + GENERATION] = index < generations.length ? generations[index] : 0;
      }
    }
    unusedIndex = limit;
    long[] ids = wanted.clone();
    for (int i = 0; i < ids.length; i++) {
      int index = (int) ids[i];
      if (index >= 0
          && index < generations.length
          && !taken.get(index)
          && withIndex(index) == ids[i]) {
        taken.set(index);
      } else {
        ids[i] = NONE;
      }
    }
    int[] stillFree =
        Arrays.stream(free)
            .filter(index -> index >= 0 && index < limit && !taken.get(index))
            .distinct()
            .toArray();
    Arrays.stream(stillFree).forEach(taken::set);
    freeCount = 0;
    // What is left belonged to entities that were not saved, and their ids must stay dead.
    for (int index = taken.nextClearBit(0); index < limit; index = taken.nextClearBit(index + 1)) {
      free(withIndex(index));
    }
    reserveFreeRoom(freeCount + stillFree.length);
    System.arraycopy(stillFree, 0, freeIndexes, freeCount, stillFree.length);
    freeCount += stillFree.length;
    Arrays.setAll(ids, i -> ids[i] == NONE ? reserve() : ids[i]);
    return ids;
  }
}
