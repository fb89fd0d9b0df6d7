package dev.covey.ecs.internal.storage;

import dev.covey.ecs.internal.Capacity;
import java.util.Arrays;

/** The entities that lost one component, numbered from 0, in two buffers that take turns. */
final class RemovalLog {
  /**
   * A system gets its reader only when it first runs, so even a log without readers must be kept.
   * This bounds its size.
   */
  private static final int MOST_WITHOUT_READERS = 1 << 14;

  private long[] older = {};
  private long[] newer = {};
  private long olderStart;
  private long newerStart;
  private int newerSize;
  private boolean hasReaders;

  /** Numbers an empty log from here. */
  void startAt(long number) {
    olderStart = number;
    newerStart = number;
  }

  void noteReader() {
    hasReaders = true;
  }

  void add(long entity) {
    if (newerSize == MOST_WITHOUT_READERS && !hasReaders) {
      swap();
    }
    if (newerSize == newer.length) {
      newer = Arrays.copyOf(newer, Capacity.grow(newerSize, newerSize + 1));
    }
    newer[newerSize++] = entity;
  }

  void addAll(long[] entities, int from, int to) {
    for (int next = from; next < to; ) {
      add(entities[next++]);
      int room = hasReaders ? newer.length : Math.min(newer.length, MOST_WITHOUT_READERS);
      int count = Math.min(to - next, room - newerSize);
      System.arraycopy(entities, next, newer, newerSize, count);
      newerSize += count;
      next += count;
    }
  }

  void swap() {
    long[] dropped = older;
    older = newer;
    newer = dropped;
    olderStart = newerStart;
    newerStart += newerSize;
    newerSize = 0;
  }

  long start() {
    return olderStart;
  }

  long end() {
    return newerStart + newerSize;
  }

  long entity(long number) {
    return number < newerStart
        ? older[(int) (number - olderStart)]
        : newer[(int) (number - newerStart)];
  }
}
