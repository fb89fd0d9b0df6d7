package dev.covey.ecs.internal;

import dev.covey.ecs.Entity;
import dev.covey.ecs.internal.world.WorldCore;
import dev.covey.ecs.spi.Column;

/** Lets tests reach ticks: to pass billions of them at once, or to plant one. */
public final class Clock {
  private Clock() {}

  public static void skip(WorldCore core, int ticks) {
    core.clock().claimTicks(ticks);
  }

  public static <T> Column<T> columnOf(WorldCore core, Entity entity, Class<T> type) {
    return core.storage().stores().of(type).column(core.storage().archetypeOf(entity.bits()));
  }
}
