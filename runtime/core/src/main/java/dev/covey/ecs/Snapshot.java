package dev.covey.ecs;

import dev.covey.ecs.internal.snapshot.WorldImage;

/**
 * A world's state at one moment, for rollback and replays. {@link World#snapshot} makes one, which
 * can be restored and refilled any number of times.
 *
 * <p>Capturing and restoring throw {@link IllegalStateException} while the world's structure is
 * locked or its commands are waiting. A call that throws changes neither world nor snapshot.
 */
public final class Snapshot {
  private final WorldImage image;

  Snapshot(WorldImage image) {
    this.image = image;
  }

  /**
   * Replaces the contents with the world's present state. Once the arrays are large enough, only
   * the copies of mutable objects are allocated.
   *
   * @throws IllegalArgumentException if nothing says how to copy a mutable value
   */
  public void capture() {
    image.capture();
  }

  /** Puts the world back. No hook or observer runs, and all that is restored counts as changed. */
  public void restore() {
    image.restore();
  }

  /**
   * A hash of the entities' ids, their components and the resources. It is the same in every run of
   * the JVM, and does not depend on the order in which the world came to hold them.
   *
   * @throws IllegalArgumentException if nothing says how to hash a value
   */
  public long hash() {
    return image.hash();
  }
}
