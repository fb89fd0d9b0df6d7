package dev.covey.reflect;

/** The result of comparing two values by structure. */
public enum Equality {
  /** Every part is equal. */
  EQUAL,
  /** Some part differs. */
  UNEQUAL,
  /** No part is known to differ, but two opaque objects have no {@code equals} of their own. */
  UNKNOWN;

  static Equality of(boolean equal) {
    return equal ? EQUAL : UNEQUAL;
  }

  Equality and(Equality other) {
    return this == UNEQUAL || other == EQUAL ? this : other;
  }
}
