package dev.covey.serial;

import java.util.AbstractList;

/** Stands for a library's immutable list. */
final class ImmutableWords extends AbstractList<String> {
  @Override
  public String get(int index) {
    return "word" + index;
  }

  @Override
  public int size() {
    return 2;
  }
}
