package dev.covey.ecs.internal.bulk;

import dev.covey.ecs.internal.Observing;
import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.ecs.internal.door.SceneDoor;
import dev.covey.ecs.internal.storage.Archetype;
import dev.covey.ecs.internal.storage.SparseSet;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.spi.ComponentType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Copies entities out of a world, by runs of rows. Objects in the columns are not copied. */
public final class BulkRead implements SceneDoor.Reading {
  private record Run(Archetype table, int row, int count, int firstOwner) {}

  private final WorldStorage storage;
  private final List<Run> runs = new ArrayList<>();
  private long[] entities;

  /** Chooses the entities; null chooses all. Observers are never chosen. */
  public BulkRead(WorldStorage storage, @Nullable LongPredicate chosen) {
    this.storage = storage;
    this.entities = new long[storage.entities().aliveCount()];
    int observing = storage.stores().of(Observing.class).id();
    int count = 0;
    for (int id = 0; id < storage.archetypes().count(); id++) {
      Archetype table = storage.archetypes().get(id);
      for (int row = 0; row < table.size() && !table.has(observing); row++) {
        int start = row;
        row = chosen == null ? table.size() : row;
        while (chosen != null && row < table.size() && chosen.test(table.entityBits(row))) {
          row++;
        }
        if (row > start) {
          System.arraycopy(table.entityArray(), start, entities, count, row - start);
          runs.add(new Run(table, start, row - start, count));
          count += row - start;
        }
      }
    }
    entities = count == entities.length ? entities : Arrays.copyOf(entities, count);
  }

  @Override
  public long[] entities() {
    return entities;
  }

  @Override
  public List<ComponentRows<?>> components(Predicate<ComponentType<?>> wanted) {
    List<ComponentRows<?>> found = new ArrayList<>();
    for (Store<?> store : List.copyOf(storage.stores().all())) {
      if (store.isInUse() && wanted.test(store.type())) {
        found.add(read(store));
      }
    }
    found.removeIf(rows -> rows.size() == 0);
    return found;
  }

  @Override
  public List<ComponentType<?>> types() {
    return storage.stores().all().stream()
        .filter(this::isHeld)
        .<ComponentType<?>>map(Store::type)
        .toList();
  }

  private boolean isHeld(Store<?> store) {
    SparseSet<?> set = store.sparseSet();
    for (Run run : runs) {
      int rows = set == null ? 1 : set.size() == 0 ? 0 : run.count();
      for (int i = 0; i < rows; i++) {
        if (store.slot(run.table(), run.row() + i) >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  private <T> ComponentRows<T> read(Store<T> store) {
    ComponentRows<T> rows = ComponentRows.of(store.type().javaClass());
    rows.reserve(
        runs.stream().filter(run -> run.table().has(store.id())).mapToInt(Run::count).sum());
    for (Run run : runs) {
      if (run.table().has(store.id())) {
        rows.addRun(run.firstOwner(), store.column(run.table()), run.row(), run.count());
      }
      for (int i = 0; store.sparseSet() != null && i < run.count(); i++) {
        int slot = store.slot(run.table(), run.row() + i);
        if (slot >= 0) {
          rows.addRun(run.firstOwner() + i, store.column(run.table()), slot, 1);
        }
      }
    }
    return rows;
  }
}
