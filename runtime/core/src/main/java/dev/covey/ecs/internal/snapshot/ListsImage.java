package dev.covey.ecs.internal.snapshot;

import dev.covey.ecs.Entity;
import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.relationship.SourceList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a column's source lists held. A restore refills the same lists, and so allocates none. */
final class ListsImage {
  private final List<SourceList> lists = new ArrayList<>();
  private int[] starts = {0};
  private long[] sources = {};

  void clear() {
    lists.clear();
  }

  /** Saves the next row's list. */
  void add(List<Entity> held) {
    SourceList list = listOf(held);
    int row = lists.size();
    if (row + 1 == starts.length) {
      starts = Arrays.copyOf(starts, Capacity.grow(starts.length, row + 2));
    }
    int end = starts[row] + list.size();
    if (end > sources.length) {
      sources = Arrays.copyOf(sources, Capacity.grow(sources.length, end));
    }
    list.copyTo(sources, starts[row]);
    starts[row + 1] = end;
    lists.add(list);
  }

  void restore() {
    for (int row = 0; row < lists.size(); row++) {
      lists.get(row).restore(sources, starts[row], starts[row + 1] - starts[row]);
    }
  }

  long hash(int row) {
    long hash = 0;
    for (int at = starts[row]; at < starts[row + 1]; at++) {
      hash = StableHash.mix(hash, sources[at]);
    }
    return hash;
  }

  /** A one-to-one relationship has no list of its own. */
  private static SourceList listOf(List<Entity> sources) {
    if (sources instanceof SourceList list) {
      return list;
    }
    SourceList list = new SourceList();
    sources.forEach(source -> list.append(source.bits()));
    return list;
  }
}
