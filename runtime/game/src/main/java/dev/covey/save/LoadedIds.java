package dev.covey.save;

import dev.covey.ecs.internal.door.WorldLayout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;

/** Says which entity each id in a save means now. Nearly always that is the same id. */
final class LoadedIds implements LongUnaryOperator {
  /** No world has so many entities. */
  private static final long NEVER_ALIVE = Integer.MAX_VALUE;

  private final Map<Long, Long> changed = new HashMap<>();
  private final Set<Long> saved = new HashSet<>();
  private final Set<Long> recognised = new HashSet<>();
  private final Set<Integer> strangers = new HashSet<>();

  /** Made when the old game has gone and the new one has its ids. */
  LoadedIds(WorldLayout then, WorldLayout now, long[] keys, long[] ids) {
    for (int i = 0; i < keys.length; i++) {
      saved.add(keys[i]);
      if (keys[i] != ids[i]) {
        changed.put(keys[i], ids[i]);
      }
    }
    Map<Long, List<String>> living = new HashMap<>();
    now.tables()
        .forEach(table ->
            Arrays.stream(table.entities()).forEach(id -> living.put(id, table.components())));
    for (WorldLayout.Rows table : then.tables()) {
      for (long id : table.entities()) {
        // After a restart an id may be another entity's, which its components betray.
        List<String> has = living.get(id);
        if (has != null
            && !saved.contains(id)
            && (has.containsAll(table.components()) || table.components().containsAll(has))) {
          recognised.add(id);
        }
      }
    }
    living.keySet().stream()
        .filter(id -> !recognised.contains(id))
        .forEach(id -> strangers.add(id.intValue()));
  }

  /** Whether some saved entity could not have its id back. */
  boolean hasMoved() {
    return !changed.isEmpty();
  }

  /** Whether any id in a value may have to change. */
  boolean changesAny() {
    return hasMoved() || !strangers.isEmpty();
  }

  boolean willLive(long id) {
    return saved.contains(id) || recognised.contains(id);
  }

  @Override
  public long applyAsLong(long id) {
    if (willLive(id) || !strangers.contains((int) id)) {
      return changed.getOrDefault(id, id);
    }
    return id << 32 | NEVER_ALIVE;
  }
}
