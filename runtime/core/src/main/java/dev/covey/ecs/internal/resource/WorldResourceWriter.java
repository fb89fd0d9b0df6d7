package dev.covey.ecs.internal.resource;

import dev.covey.ecs.internal.WorldClock;
import dev.covey.ecs.spi.Ticks;

/** Write access outside systems. Like a system on its first run, it sees the resource as new. */
final class WorldResourceWriter<T> extends ResourceWriter<T> {
  private final WorldClock clock;

  WorldResourceWriter(ResourceCell<T> cell, WorldClock clock) {
    super(cell, new Ticks());
    this.clock = clock;
  }

  @Override
  int now() {
    return clock.tick();
  }

  @Override
  boolean isNew(int tick) {
    return true;
  }
}
