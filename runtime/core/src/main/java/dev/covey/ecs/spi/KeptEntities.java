package dev.covey.ecs.spi;

import dev.covey.ecs.Entity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The ids that loops have handed out, so that they need not make them again. Threads may race here:
 * an id is immutable, and one that is lost is made again.
 */
public final class KeptEntities {
  private @Nullable Entity[] byIndex = {};

  /** Starts with none. */
  public KeptEntities() {}

  /** The entity in a row. */
  public Entity at(Table table, int row) {
    long bits = table.entityBits(row);
    int index = (int) bits;
    @Nullable Entity[] all = byIndex;
    Entity kept = index < all.length ? all[index] : null;
    return kept != null && kept.bits() == bits ? kept : keep(index, bits);
  }

  private Entity keep(int index, long bits) {
    @Nullable Entity[] all = byIndex;
    if (index >= all.length) {
      all = Arrays.copyOf(all, index + index / 2 + 1);
      byIndex = all;
    }
    Entity entity = Entity.fromBits(bits);
    all[index] = entity;
    return entity;
  }
}
