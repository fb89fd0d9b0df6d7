package dev.covey.remote.internal.wire;

import dev.covey.ecs.Entity;
import dev.covey.remote.internal.BevyVersion;

/** Bevy counted generations from 1 until 0.16. Since then it counts indexes down from the top. */
final class EntityNumbers {
  private static final long FIRST_GENERATION = 1L << 32;
  private static final long INDEX = FIRST_GENERATION - 1;

  private final BevyVersion version;
  private final boolean countsDown;

  EntityNumbers(BevyVersion version) {
    this.version = version;
    this.countsDown = version.minor() >= 17;
  }

  long bitsOf(Entity entity) {
    return countsDown ? entity.bits() ^ INDEX : entity.bits() + FIRST_GENERATION;
  }

  Entity entityOf(long bits) {
    if (countsDown ? (int) bits == 0 : bits < FIRST_GENERATION) {
      throw new IllegalArgumentException(
          Long.toUnsignedString(bits)
              + " is not an entity's number in Bevy "
              + version
              + ". Use one that a query gave.");
    }
    return Entity.fromBits(countsDown ? bits ^ INDEX : bits - FIRST_GENERATION);
  }
}
