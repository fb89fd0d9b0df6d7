package dev.covey.ecs.internal.world;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Ref;
import dev.covey.ecs.internal.door.RemoteDoor;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.spi.Ticks;

/** Tells a reader outside any system which components changed between two of its looks. */
final class ChangeCursor implements RemoteDoor.Changes {
  private final WorldStorage storage;
  private final Ticks ticks = new Ticks();

  /** Starts at the present: nothing that has happened so far is new to it. */
  ChangeCursor(WorldStorage storage) {
    this.storage = storage;
    ticks.start(storage.clock().claimTick());
  }

  @Override
  public void advance() {
    ticks.finish();
    ticks.start(storage.clock().claimTick());
  }

  @Override
  public boolean isAdded(Entity entity, Class<?> component) {
    return view(entity.bits(), storage.stores().of(component)).isAdded();
  }

  @Override
  public boolean isChanged(Entity entity, Class<?> component) {
    return view(entity.bits(), storage.stores().of(component)).isChanged();
  }

  private <T> Ref<T> view(long entity, Store<T> store) {
    int slot = storage.slotOf(entity, store);
    return store.type().refView(store.column(storage.archetypeOf(entity)), slot, ticks);
  }
}
