package dev.covey.scene.internal.model;

import dev.covey.serial.internal.door.data.Problem;
import java.util.HashMap;
import java.util.Map;

/** Finds a scene's entities by key, and knows their order. */
public final class KeyIndex {
  private final long[] keys;
  private final int[] order;

  /** For small keys, each one's entity number plus one. */
  private final int[] dense;

  private final Map<Long, Integer> sparse = new HashMap<>();

  public KeyIndex(long[] keys) {
    this.keys = keys;
    long allBits = 0;
    for (long key : keys) {
      allBits |= key;
    }
    boolean small =
        allBits >= 0 && allBits < Math.min(8L * keys.length + 1024, Integer.MAX_VALUE - 8);
    this.dense = new int[small ? (int) allBits + 1 : 0];
    this.order = small ? fillDense() : fillSparse();
  }

  public long key(int number) {
    return keys[number];
  }

  /** The entities' numbers, by ascending key. */
  public int[] order() {
    return order;
  }

  /** The number of the entity with this key, or -1. */
  public int numberOf(long key) {
    return key >= 0 && key < dense.length ? dense[(int) key] - 1 : sparse.getOrDefault(key, -1);
  }

  private int[] fillDense() {
    for (int number = 0; number < keys.length; number++) {
      if (dense[(int) keys[number]] != 0) {
        throw repeated(keys[number]);
      }
      dense[(int) keys[number]] = number + 1;
    }
    int[] sorted = new int[keys.length];
    for (int key = 0, found = 0; found < sorted.length; key++) {
      if (dense[key] != 0) {
        sorted[found++] = dense[key] - 1;
      }
    }
    return sorted;
  }

  private int[] fillSparse() {
    for (int number = 0; number < keys.length; number++) {
      if (keys[number] == -1) {
        throw new Problem(
            "the key " + Long.toUnsignedString(-1) + " stands for no entity. Choose another.");
      }
      if (sparse.put(keys[number], number) != null) {
        throw repeated(keys[number]);
      }
    }
    return sparse.keySet().stream()
        .sorted(Long::compareUnsigned)
        .mapToInt(this::numberOf)
        .toArray();
  }

  public static Problem repeated(long key) {
    return new Problem(
        "two entities have the key " + Long.toUnsignedString(key) + ". Give one another.");
  }
}
