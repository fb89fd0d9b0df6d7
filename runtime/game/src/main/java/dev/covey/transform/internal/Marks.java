package dev.covey.transform.internal;

import java.util.Arrays;

/** What one run of the propagation knows about each entity, by index. */
final class Marks {
  private long run;
  private long[] staleIn = new long[0];
  private long[] freshIn = new long[0];
  private long[] anchors = new long[0];

  /** Forgets everything, without touching the arrays. */
  void clear() {
    run++;
  }

  /** Notes that the entity, or one above it, has changed. */
  void setStale(long entity) {
    int index = reserve(entity);
    staleIn[index] = run;
  }

  boolean isStale(long entity) {
    int index = reserve(entity);
    return staleIn[index] == run;
  }

  /** Notes that nothing has changed from the entity up, and what its children are relative to. */
  void setFresh(long entity, long anchor) {
    int index = reserve(entity);
    freshIn[index] = run;
    anchors[index] = anchor;
  }

  boolean isFresh(long entity) {
    int index = reserve(entity);
    return freshIn[index] == run;
  }

  long anchorBelow(long freshEntity) {
    return anchors[(int) freshEntity];
  }

  private int reserve(long entity) {
    int index = (int) entity;
    if (index >= anchors.length) {
      int length = Math.max(index + 1, anchors.length * 2);
      staleIn = Arrays.copyOf(staleIn, length);
      freshIn = Arrays.copyOf(freshIn, length);
      anchors = Arrays.copyOf(anchors, length);
    }
    return index;
  }
}
