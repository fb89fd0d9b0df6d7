package dev.covey.ecs.internal.relationship;

import java.util.Arrays;

/**
 * Lets a long list lose entities from its middle in logarithmic time. A removal leaves a gap, and
 * this finds an entity's place, and the place of the nth entity, without closing the gaps.
 */
final class Gaps {
  /** What stands in a gap. No entity has these bits. */
  static final long GAP = -1;

  /** A Fenwick tree that counts the gaps, from 1. */
  private int[] counts = {};

  /** Each entity's place plus one, by open addressing. The entry of one that has left stays. */
  private int[] places = {};

  private int total;

  /** Starts afresh, for the first {@code size} places of an array, of which none is a gap. */
  void reset(long[] entities, int size) {
    if (counts.length != entities.length + 1) {
      counts = new int[entities.length + 1];
      places = new int[4 * Integer.highestOneBit(entities.length)];
    } else {
      Arrays.fill(counts, 0);
      Arrays.fill(places, 0);
    }
    total = 0;
    for (int place = 0; place < size; place++) {
      add(entities[place], place);
    }
  }

  int total() {
    return total;
  }

  void add(long entity, int place) {
    int at = firstProbe(entity);
    while (places[at] != 0) {
      at = nextProbe(at);
    }
    places[at] = place + 1;
  }

  /** Leaves a gap where the entity is, and returns whether it was anywhere. */
  boolean remove(long[] entities, long entity) {
    for (int at = firstProbe(entity); places[at] != 0; at = nextProbe(at)) {
      if (entities[places[at] - 1] == entity) {
        entities[places[at] - 1] = GAP;
        for (int node = places[at]; node < counts.length; node += node & -node) {
          counts[node]++;
        }
        total++;
        return true;
      }
    }
    return false;
  }

  /** The place of the entity that has this many before it. */
  int placeOf(int index) {
    int place = 0;
    int left = index;
    for (int span = Integer.highestOneBit(counts.length); span > 0; span >>= 1) {
      if (place + span < counts.length && span - counts[place + span] <= left) {
        place += span;
        left -= span - counts[place];
      }
    }
    return place;
  }

  private int firstProbe(long entity) {
    return ((int) entity * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(places.length - 1);
  }

  private int nextProbe(int at) {
    return (at + 1) & (places.length - 1);
  }
}
