package dev.covey.ecs;

import dev.covey.annotation.Reflect;
import org.jspecify.annotations.Nullable;

/**
 * The id of a thing in a world: an index, and a generation that tells it from earlier users of that
 * index. It is a value, so compare it with {@code equals}.
 */
@Reflect(opaque = true)
public final class Entity implements Comparable<Entity> {
  private final long bits;

  private Entity(long bits) {
    this.bits = bits;
  }

  /** The entity whose {@link #bits} these are. */
  public static Entity fromBits(long bits) {
    return new Entity(bits);
  }

  /** The id as one number: the generation in the upper half, the index in the lower. */
  public long bits() {
    return bits;
  }

  /** The index, which no other living entity of the world has. */
  public int index() {
    return (int) bits;
  }

  /** How often the index was freed before this entity got it, as an unsigned number. */
  public int generation() {
    return (int) (bits >>> 32);
  }

  /** Orders by index, then by generation. */
  @Override
  public int compareTo(Entity other) {
    return Long.compareUnsigned(Long.rotateLeft(bits, 32), Long.rotateLeft(other.bits, 32));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entity entity && bits == entity.bits;
  }

  @Override
  public int hashCode() {
    return index() + 0x9E3779B9 * generation();
  }

  /** The index and the generation, such as {@code 3v0}. */
  @Override
  public String toString() {
    return Integer.toUnsignedString(index()) + "v" + Integer.toUnsignedString(generation());
  }
}
