package dev.covey.ecs.internal.bulk;

import static java.util.Objects.requireNonNull;

import dev.covey.ecs.Filter;
import dev.covey.ecs.internal.command.DirectChanges;
import dev.covey.ecs.internal.command.WorldCommands;
import dev.covey.ecs.internal.query.Queries;
import dev.covey.ecs.internal.storage.Archetype;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.spi.QueryRows;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Despawns all that a filter matches, a table at a time where nothing would notice. */
public final class BulkDespawn {
  private BulkDespawn() {}

  /** Returns how many entities matched. */
  public static int run(
      WorldStorage storage,
      Queries queries,
      WorldCommands worldCommands,
      DirectChanges changes,
      Filter... filters) {
    storage.structure().checkUnlocked();
    QueryRows rows = queries.fresh(filters);
    List<Archetype> whole = new ArrayList<>();
    LongStream.Builder others = LongStream.builder();
    int[] matches = {0};
    rows.forEachRun((table, from, to) -> {
      matches[0] += to - from;
      if (table instanceof Archetype all && to - from == all.size() && isQuiet(storage, all)) {
        whole.add(all);
      } else {
        for (int row = from; row < to; row++) {
          others.add(table.entityBits(row));
        }
      }
    });
    whole.forEach(storage.structure()::despawnAll);
    worldCommands.settle();
    others
        .build()
        .forEach(entity -> {
          if (storage.entities().isAlive(entity)) {
            changes.despawn(entity);
          }
        });
    return matches[0];
  }

  private static boolean isQuiet(WorldStorage storage, Archetype table) {
    return table.stores().stream().noneMatch(storage.callbacks()::listensTo)
        && !storage.callbacks().listensToAll()
        && storage.stores().sparse().stream()
            .noneMatch(store ->
                storage.callbacks().listensTo(store)
                    && requireNonNull(store.sparseSet()).size() > 0);
  }
}
