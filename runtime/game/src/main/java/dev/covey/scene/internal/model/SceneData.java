package dev.covey.scene.internal.model;

import dev.covey.annotation.Storage;
import dev.covey.reflect.ReflectType;
import dev.covey.scene.internal.SavedGame;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Tape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a scene holds. Entities are numbered by their place in {@code keys}.
 *
 * @param foreignTypes what files said of types that are not known, by path
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the keys must not be boxed.
public record SceneData(
    long[] keys,
    KeyIndex index,
    List<KnownRows<?>> known,
    List<UnknownRows> unknown,
    Map<ReflectType<?>, Object> resources,
    Map<String, Tape> unknownResources,
    Map<String, History.Entry> foreignTypes) {
  /** The components that Covey's own formats store. */
  public List<KnownRows<?>> saved() {
    return known.stream().filter(each -> !each.rows().type.isComputed()).toList();
  }

  /** Whether it is a saved game. */
  public boolean isGame() {
    return resources.values().stream().anyMatch(SavedGame.class::isInstance);
  }

  /**
   * The entities' numbers by ascending key, except that those which will share a table keep their
   * order among themselves, so that systems visit them as before.
   */
  public int[] listingOrder() {
    long[] table = new long[keys.length];
    for (KnownRows<?> each : saved()) {
      if (each.list() == null && each.rows().type.storage() != Storage.SPARSE_SET) {
        int mark = each.type().typePath().hashCode();
        for (int row = 0; row < each.rows().size(); row++) {
          table[each.rows().owners()[row]] += mark;
        }
      }
    }
    int[] following = new int[keys.length];
    Map<Long, int[]> next = new HashMap<>();
    for (int number = keys.length - 1; number >= 0; number--) {
      int[] first = next.computeIfAbsent(table[number], _ -> new int[1]);
      following[number] = first[0];
      first[0] = number;
    }
    int[] order = index.order().clone();
    for (int i = 0; i < order.length; i++) {
      int[] first = Objects.requireNonNull(next.get(table[order[i]]));
      order[i] = first[0];
      first[0] = following[first[0]];
    }
    return order;
  }
}
