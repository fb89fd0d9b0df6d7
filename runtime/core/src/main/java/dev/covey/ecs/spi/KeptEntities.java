package dev.covey.ecs.spi;

import dev.covey.ecs.Entity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ids that one system's loop has handed out, so that it need not make them again. */
public final class KeptEntities {
  private @Nullable Entity[] byIndex = {};

  /** Starts with none. */
  public KeptEntities() {}

  /** The entity in a row. */
  public Entity at(Table table, int row) {
    long bits = table.entityBits(row);
    int index = (int) bits;
    Entity kept = index < byIndex.length ? byIndex[index] : null;
    return kept != null && kept.bits() == bits ? kept : keep(index, bits);
  }

  private Entity keep(int index, long bits) {
    if (index >= byIndex.length) {
      byIndex = Arrays.copyOf(byIndex, index + index / 2 + 1);
    }
    Entity entity = Entity.fromBits(bits);
    byIndex[index] = entity;
    return entity;
  }
}
