package dev.covey.remote.internal.inspector;

import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.RemoteDoor;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The entities that pass a test, by index, which is an order that edits do not disturb. Each {@link
 * #advance} looks again at a bounded share of the world, so in a large one the list lags a little.
 */
final class Listing extends AbstractList<Entity> {
  private static final int BLOCK = 4096;
  private static final int BLOCKS_PER_ADVANCE = 2;
  private static final long[] EMPTY = {};

  private final RemoteDoor entities;
  private final Predicate<Entity> test;
  private final List<long[]> blocks = new ArrayList<>();
  private int next;
  private int size;
  private boolean complete;

  Listing(World world, Predicate<Entity> test) {
    this.entities = RemoteDoor.of(world);
    this.test = test;
  }

  void advance() {
    int count = Math.max(blocks.size(), (entities.indexLimit() + BLOCK - 1) / BLOCK);
    for (int i = 0; i < Math.min(count, BLOCKS_PER_ADVANCE); i++) {
      scan(next);
      next = (next + 1) % count;
      complete |= next == 0;
    }
    complete |= count == 0;
  }

  /** Whether the whole world has been looked at once. */
  boolean isComplete() {
    return complete;
  }

  /** Looks again at the part of the world that holds this entity. */
  void update(Entity entity) {
    scan(entity.index() / BLOCK);
  }

  @Override
  public int size() {
    return size;
  }

  /** It may have been despawned since it was seen. */
  @Override
  public Entity get(int position) {
    int left = position;
    for (long[] block : blocks) {
      if (left < block.length) {
        return Entity.fromBits(block[left]);
      }
      left -= block.length;
    }
    throw new IndexOutOfBoundsException(position);
  }

  /** The entity's position, or -1. */
  int positionOf(Entity entity) {
    int own = entity.index() / BLOCK;
    long[] block = own < blocks.size() ? blocks.get(own) : EMPTY;
    for (int i = 0; i < block.length; i++) {
      if (block[i] == entity.bits()) {
        return i + blocks.subList(0, own).stream().mapToInt(earlier -> earlier.length).sum();
      }
    }
    return -1;
  }

  private void scan(int block) {
    while (blocks.size() <= block) {
      blocks.add(EMPTY);
    }
    long[] found =
        IntStream.range(block * BLOCK, Math.min((block + 1) * BLOCK, entities.indexLimit()))
            .mapToLong(entities::withIndex)
            .filter(bits -> entities.isAlive(bits) && test.test(Entity.fromBits(bits)))
            .toArray();
    size += found.length - blocks.set(block, found).length;
  }
}
