package dev.covey.ecs.internal;

/** How the storage's arrays grow. */
public final class Capacity {
  /** No array needs more elements than a world can have entities. */
  public static final int MAX_ENTITIES = 1 << 29;

  private static final int INTS_PER_CACHE_LINE = 16;
  private static final int INTS_PER_ARRAY_HEADER = 4;

  /**
   * From here on an array grows by an eighth and not a half, since the slack would be megabytes.
   */
  private static final int LARGE = 1 << 14;

  private Capacity() {}

  /**
   * The result fills whole cache lines with four-byte elements. Columns that lie side by side then
   * start at one offset, so that a loop aligned for one of them is aligned for all.
   */
  public static int grow(int capacity, int needed) {
    int grown =
        Math.max(
            Math.min(capacity + (capacity >> (capacity < LARGE ? 1 : 3)), MAX_ENTITIES), needed);
    int lines = (grown + INTS_PER_ARRAY_HEADER + INTS_PER_CACHE_LINE - 1) / INTS_PER_CACHE_LINE;
    return lines * INTS_PER_CACHE_LINE - INTS_PER_ARRAY_HEADER;
  }
}
