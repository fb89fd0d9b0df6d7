package dev.covey.ecs.internal.relationship;

import dev.covey.ecs.Entity;
import java.util.AbstractList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;

/** The sources of one target, in order. Users can only read it. */
public final class SourceList extends AbstractList<Entity> implements RandomAccess {
  private long[] entities = new long[2];
  private int start;
  private int end;

  @Override
  public Entity get(int index) {
    return Entity.fromBits(entities[start + Objects.checkIndex(index, size())]);
  }

  @Override
  public int size() {
    return end - start;
  }

  /** The inherited iterator ends in silence when the last but one is removed. */
  @Override
  public Iterator<Entity> iterator() {
    return new Iterator<>() {
      private final int expectedModCount = modCount;
      private int next;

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
        return get(next++);
      }
    };
  }

  public void append(long entity) {
    if (end == entities.length) {
      long[] target = size() * 2 > entities.length ? new long[size() * 2] : entities;
      System.arraycopy(entities, start, target, 0, size());
      entities = target;
      end -= start;
      start = 0;
    }
    entities[end++] = entity;
    modCount++;
  }

  /** Searches from both ends and closes the gap from the nearer, where most removals are. */
  void drop(long entity) {
    for (int low = start, high = end - 1; low <= high; low++, high--) {
      if (entities[high] == entity) {
        System.arraycopy(entities, high + 1, entities, high, --end - high);
      } else if (entities[low] == entity) {
        System.arraycopy(entities, start, entities, start + 1, low - start);
        start++;
      } else {
        continue;
      }
      modCount++;
      return;
    }
  }

  public void copyTo(long[] target, int at) {
    System.arraycopy(entities, start, target, at, size());
  }

  /** Takes sources that this list once held, and so has room for. */
  public void restore(long[] saved, int from, int count) {
    System.arraycopy(saved, from, entities, 0, count);
    start = 0;
    end = count;
    modCount++;
  }
}
