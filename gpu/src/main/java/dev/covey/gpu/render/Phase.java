package dev.covey.gpu.render;

import dev.covey.gpu.device.Gpu;
import java.util.Arrays;

/** The things that one view draws together, by ascending key. Equal keys keep their order. */
public final class Phase {
  private final PhaseKey name;
  private long[] keys = new long[16];
  private Drawer[] drawers = new Drawer[16];
  private int[] items = new int[16];
  private int[] order = new int[16];
  private int[] spare = new int[16];
  private final int[] counts = new int[257];
  private int size;
  private boolean sorted = true;

  Phase(PhaseKey name) {
    this.name = name;
  }

  /** The key for something at a depth, where higher is nearer; a tie goes by the entity's index. */
  public static long keyOf(float depth, int entityIndex) {
    int bits = Float.floatToRawIntBits(depth + 0f);
    return (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32
        | Integer.toUnsignedLong(entityIndex);
  }

  /** Which phase this is. */
  public PhaseKey name() {
    return name;
  }

  /** Adds something, under a number that means something to its drawer. */
  public void add(long key, Drawer drawer, int item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, size * 2);
      drawers = Arrays.copyOf(drawers, size * 2);
      items = Arrays.copyOf(items, size * 2);
      order = Arrays.copyOf(order, size * 2);
      spare = new int[size * 2];
    }
    sorted &= size == 0 || keys[size - 1] <= key;
    keys[size] = key;
    drawers[size] = drawer;
    items[size] = item;
    order[size] = size++;
  }

  /** How many things there are. */
  public int size() {
    return size;
  }

  /** The number of the thing at a place in the order. */
  public int item(int place) {
    return items[order[place]];
  }

  /** The drawer of the thing at a place in the order. */
  public Drawer drawer(int place) {
    return drawers[order[place]];
  }

  /** Hands each run of things with one drawer to that drawer. */
  @SuppressWarnings("ReferenceEquality") // Only the same drawer can join a batch.
  public void draw(Gpu gpu, View view) {
    for (int from = 0, to = 1; from < size; to++) {
      if (to == size || drawer(to) != drawer(from)) {
        drawer(from).draw(gpu, view, this, from, to);
        from = to;
      }
    }
  }

  void clear() {
    size = 0;
    sorted = true;
  }

  /** A radix sort is stable, and needs no memory beyond what is kept. */
  void sort() {
    long varying = 0;
    for (int i = 1; i < size && !sorted; i++) {
      varying |= keys[i] ^ keys[0];
    }
    for (int shift = 0; shift < Long.SIZE; shift += 8) {
      if ((varying >>> shift & 0xFF) != 0) {
        sortByByte(shift);
      }
    }
  }

  private void sortByByte(int shift) {
    Arrays.fill(counts, 0);
    for (int i = 0; i < size; i++) {
      counts[digit(i, shift) + 1]++;
    }
    for (int digit = 1; digit < counts.length; digit++) {
      counts[digit] += counts[digit - 1];
    }
    for (int i = 0; i < size; i++) {
      spare[counts[digit(order[i], shift)]++] = order[i];
    }
    int[] swapped = order;
    order = spare;
    spare = swapped;
  }

  private int digit(int entry, int shift) {
    return (int) ((keys[entry] ^ Long.MIN_VALUE) >>> shift) & 0xFF;
  }
}
