package dev.covey.transform.internal;

import java.util.Arrays;

/** A stack that keeps its room, so that it makes no garbage once warm. */
final class LongStack {
  private long[] items = new long[16];
  private int size;

  void push(long item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = item;
  }

  long pop() {
    return items[--size];
  }

  boolean isEmpty() {
    return size == 0;
  }
}
