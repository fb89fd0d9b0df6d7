package dev.covey.ecs.internal.storage;

import dev.covey.ecs.spi.Column;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts tables and rows in the order that a saved game had. */
public record TableOrder(WorldStorage storage) {
  /** The tables that have been used, in the order in which queries visit them. */
  public List<Archetype> tables() {
    return IntStream.range(0, storage.archetypes().count())
        .mapToObj(storage.archetypes()::get)
        .filter(table -> table.rank() != Archetypes.UNRANKED)
        .sorted(Comparator.comparingInt(Archetype::rank))
        .toList();
  }

  /** The table with those of these components that are kept in tables. */
  public Archetype tableOf(List<Store<?>> stores) {
    BitSet components = new BitSet();
    stores.stream()
        .filter(store -> store.sparseSet() == null)
        .forEach(store -> components.set(store.id()));
    return storage.archetypes().find(components, storage.stores(), storage.tick());
  }

  /** Puts these tables first. Any other that is empty counts as never used. */
  public void rank(List<Archetype> first) {
    Set<Archetype> order = new LinkedHashSet<>(List.of(storage.archetypes().empty()));
    order.addAll(first);
    tables().stream().filter(table -> table.size() > 0).forEach(order::add);
    int[] ranks = new int[storage.archetypes().count()];
    Arrays.fill(ranks, Archetypes.UNRANKED);
    int next = 0;
    for (Archetype table : order) {
      ranks[table.id()] = next++;
    }
    storage.archetypes().restoreRanks(ranks, ranks.length);
    storage.structure().noteChange();
  }

  /** Moves the living ones of these entities to the front of their tables, in this order. */
  public void arrangeRows(long[] first) {
    Entities entities = storage.entities();
    int[] placed = new int[storage.archetypes().count()];
    for (long entity : first) {
      int table = entities.table(entity);
      if (table >= 0 && entities.row(entity) >= placed[table]) {
        int row = placed[table]++;
        if (row != entities.row(entity)) {
          storage
              .archetypes()
              .get(table)
              .swapRows(row, entities.row(entity), entities, storage.tick());
        }
      }
    }
  }

  /** The same for a sparse set. */
  public void arrangeSlots(SparseSet<?> set, long[] first) {
    int placed = 0;
    for (long entity : first) {
      if (storage.entities().isAlive(entity) && set.slot(entity) >= placed) {
        set.swapSlots(placed++, set.slot(entity), storage.tick());
      }
    }
  }

  static <T> void swap(Column<T> column, int first, int second, int spare, int now) {
    column.transfer(first, column, spare, now);
    column.transfer(second, column, first, now);
    column.transfer(spare, column, second, now);
    column.release(spare);
  }
}
