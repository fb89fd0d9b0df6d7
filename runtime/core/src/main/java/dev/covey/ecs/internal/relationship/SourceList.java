package dev.covey.ecs.internal.relationship;

import dev.covey.ecs.Entity;
import java.util.AbstractList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The sources of one target, in order. Users can only read it. */
public final class SourceList extends AbstractList<Entity> implements RandomAccess {
  /** How far from its ends a source is searched for, and its gap closed at once. */
  private static final int NEAR_AN_END = 32;

  private long[] entities = new long[2];
  private int start;
  private int end;

  // Only a long list that has lost a source from its middle has gaps, and then starts at 0.
  private @Nullable Gaps gaps;
  private @Nullable Gaps spareGaps;

  /** Makes an empty list. */
  public SourceList() {}

  @Override
  public Entity get(int index) {
    Objects.checkIndex(index, size());
    return Entity.fromBits(entities[gaps == null ? start + index : gaps.placeOf(index)]);
  }

  @Override
  public int size() {
    return gaps == null ? end - start : end - gaps.total();
  }

  /** The inherited iterator ends in silence when the last but one is removed. */
  @Override
  public Iterator<Entity> iterator() {
    return new Iterator<>() {
      private final int expectedModCount = modCount;
      private int next;
      private int place = start;

      @Override
      public boolean hasNext() {
        if (modCount != expectedModCount) {
          throw new ConcurrentModificationException(
              "A relationship changed during a loop over its sources. Loop over a copy, or queue the changes with Commands.");
        }
        return next < size();
      }

      @Override
      public Entity next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        while (entities[place] == Gaps.GAP) {
          place++;
        }
        next++;
        return Entity.fromBits(entities[place++]);
      }
    };
  }

  public void append(long entity) {
    if (end == entities.length) {
      closeGaps(size() * 2 > entities.length ? new long[size() * 2] : entities);
    }
    if (gaps != null) {
      gaps.add(entity, end);
    }
    entities[end++] = entity;
    modCount++;
  }

  void drop(long entity) {
    if (gaps == null && dropNearAnEnd(entity)) {
      return;
    }
    Gaps known = gaps != null ? gaps : openGaps();
    if (known.remove(entities, entity)) {
      modCount++;
      if (known.total() > size()) {
        closeGaps(entities);
      }
    }
  }

  /** Most removals are here. Returns false if the search ended before it had seen every source. */
  private boolean dropNearAnEnd(long entity) {
    for (int low = start, high = end - 1; low <= high; low++, high--) {
      if (entities[high] == entity) {
        System.arraycopy(entities, high + 1, entities, high, --end - high);
      } else if (entities[low] == entity) {
        System.arraycopy(entities, start, entities, start + 1, low - start);
        start++;
      } else if (low - start < NEAR_AN_END) {
        continue;
      } else {
        return false;
      }
      modCount++;
      return true;
    }
    return true;
  }

  private Gaps openGaps() {
    closeGaps(entities);
    Gaps opened = spareGaps != null ? spareGaps : new Gaps();
    opened.reset(entities, end);
    gaps = opened;
    spareGaps = opened;
    return opened;
  }

  /** Moves the sources to the start of an array, which may be the present one. */
  private void closeGaps(long[] target) {
    int size = size();
    copyTo(target, 0);
    entities = target;
    start = 0;
    end = size;
    gaps = null;
  }

  public void copyTo(long[] target, int at) {
    int next = at;
    for (int place = start; place < end; place++) {
      if (entities[place] != Gaps.GAP) {
        target[next++] = entities[place];
      }
    }
  }

  /** Takes sources that this list once held, and so has room for. */
  public void restore(long[] saved, int from, int count) {
    System.arraycopy(saved, from, entities, 0, count);
    start = 0;
    end = count;
    gaps = null;
    modCount++;
  }
}
