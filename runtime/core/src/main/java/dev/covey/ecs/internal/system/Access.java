package dev.covey.ecs.internal.system;

import dev.covey.ecs.Filter;
import dev.covey.ecs.internal.query.FilterNode;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.Stores;
import dev.covey.ecs.spi.QuerySpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a system reads and writes. Two systems whose access conflicts must run in some order. */
public final class Access {
  /** Only table components count in {@code with} and {@code without}: they tell tables apart. */
  private record Rows(
      BitSet reads,
      BitSet writes,
      BitSet sparse,
      BitSet with,
      BitSet without,
      Filter filter,
      Stores stores) {
    boolean conflictsWith(Rows other) {
      if (!writes.intersects(other.reads) && !reads.intersects(other.writes)) {
        return false;
      }
      if (!with.intersects(other.without)
          && !without.intersects(other.with)
          && !(stores.hasRivals() && needRivals(filter, other.filter))) {
        return true;
      }
      // Different tables still share the one column of a sparse set.
      return sparse.stream()
          .anyMatch(id -> other.reads.get(id) && (writes.get(id) || other.writes.get(id)));
    }

    /** Whether every way to pass both filters takes two table components that are rivals. */
    private boolean needRivals(Filter one, Filter other) {
      return switch ((FilterNode) one) {
        case FilterNode.And all -> all.parts().stream().anyMatch(part -> needRivals(part, other));
        case FilterNode.Or any -> any.parts().stream().allMatch(part -> needRivals(part, other));
        case FilterNode.Term term ->
            needsColumn(term)
                && (other instanceof FilterNode.Term second
                    ? needsColumn(second)
                        && stores.of(term.component()).isRivalOf(stores.of(second.component()))
                    : needRivals(other, one));
      };
    }

    private boolean needsColumn(FilterNode.Term term) {
      return term.kind() != FilterNode.Kind.WITHOUT
          && term.kind() != FilterNode.Kind.ALLOW
          && stores.of(term.component()).sparseSet() == null;
    }
  }

  private final List<Rows> queries = new ArrayList<>();
  private final Set<Object> reads = new HashSet<>();
  private final Set<Object> writes = new HashSet<>();
  // One of 64 bits for each thing read or written. Things may share a bit.
  private long readMask;
  private long writeMask;
  private boolean exclusive;
  private boolean changesStructure;

  void addQuery(QuerySpec spec, Filter filter, Stores stores) {
    Rows rows =
        new Rows(
            new BitSet(), new BitSet(), new BitSet(), new BitSet(), new BitSet(), filter, stores);
    spec.writes().forEach(type -> rows.writes().set(stores.of(type).id()));
    spec.reads().forEach(type -> rows.reads().set(stores.of(type).id()));
    rows.reads().or(rows.writes());
    FilterNode.forEachTerm(
        filter,
        term -> {
          if (term.kind() == FilterNode.Kind.ADDED || term.kind() == FilterNode.Kind.CHANGED) {
            rows.reads().set(stores.of(term.component()).id());
          }
        });
    rows.reads().stream()
        .filter(id -> stores.get(id).sparseSet() != null)
        .forEach(rows.sparse()::set);
    FilterNode.forEachCertainTerm(
        filter,
        term -> {
          Store<?> store = stores.of(term.component());
          if (store.sparseSet() == null) {
            (term.kind() == FilterNode.Kind.WITHOUT ? rows.without() : rows.with()).set(store.id());
          }
        });
    readMask |= maskOf(rows.reads());
    writeMask |= maskOf(rows.writes());
    queries.add(rows);
  }

  /** Reads a resource's cell, a message queue or a {@link SharedInstance}. */
  void addRead(Object shared) {
    readMask |= 1L << shared.hashCode();
    reads.add(shared);
  }

  void addWrite(Object shared) {
    addRead(shared);
    writeMask |= 1L << shared.hashCode();
    writes.add(shared);
  }

  /** Takes the whole world. */
  void makeExclusive() {
    exclusive = true;
    changesStructure = true;
  }

  /** Takes all of the world's data, but not its structure. */
  void takeAllData() {
    exclusive = true;
  }

  public void addAll(Access other) {
    queries.addAll(other.queries);
    reads.addAll(other.reads);
    writes.addAll(other.writes);
    readMask |= other.readMask;
    writeMask |= other.writeMask;
    exclusive |= other.exclusive;
    changesStructure |= other.changesStructure;
  }

  public boolean changesStructure() {
    return changesStructure;
  }

  public boolean isExclusive() {
    return exclusive;
  }

  public boolean conflictsWith(Access other) {
    if (exclusive || other.exclusive) {
      return true;
    }
    // Planning asks about every pair, before the JIT has warmed up: most must be cheap to dismiss.
    if ((writeMask & other.readMask) == 0 && (readMask & other.writeMask) == 0) {
      return false;
    }
    if (!Collections.disjoint(writes, other.reads) || !Collections.disjoint(reads, other.writes)) {
      return true;
    }
    for (Rows mine : queries) {
      for (Rows theirs : other.queries) {
        if (mine.conflictsWith(theirs)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The sorted names of what is read and not written. */
  public List<String> readNames(Stores stores) {
    BitSet components = new BitSet();
    queries.forEach(rows -> components.or(rows.reads()));
    queries.forEach(rows -> components.andNot(rows.writes()));
    return names(components, reads.stream().filter(shared -> !writes.contains(shared)), stores);
  }

  public List<String> writeNames(Stores stores) {
    BitSet components = new BitSet();
    queries.forEach(rows -> components.or(rows.writes()));
    return names(components, writes.stream(), stores);
  }

  /** The sorted names of what the two conflict over. */
  public List<String> sharedNames(Access other, Stores stores) {
    if (exclusive || other.exclusive) {
      return List.of("World");
    }
    BitSet components = new BitSet();
    for (Rows mine : queries) {
      for (Rows theirs : other.queries) {
        if (mine.conflictsWith(theirs)) {
          mine.writes().stream().filter(theirs.reads()::get).forEach(components::set);
          theirs.writes().stream().filter(mine.reads()::get).forEach(components::set);
        }
      }
    }
    return names(
        components,
        Stream.concat(
            writes.stream().filter(other.reads::contains),
            other.writes.stream().filter(reads::contains)),
        stores);
  }

  private static long maskOf(BitSet components) {
    long mask = 0;
    for (long word : components.toLongArray()) {
      mask |= word;
    }
    return mask;
  }

  private static List<String> names(BitSet components, Stream<Object> shared, Stores stores) {
    return Stream.concat(
            components.stream().mapToObj(id -> stores.get(id).toString()),
            shared.map(Object::toString))
        .distinct()
        .sorted()
        .toList();
  }
}
