package dev.covey.ecs.internal.query;

import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.Stores;
import java.util.concurrent.atomic.AtomicInteger;

/** Components' public ids. Their upper bits tell worlds apart, so that a mix-up is noticed. */
final class ComponentIds {
  private static final int INDEX_BITS = 16;
  private static final int INDEX_MASK = (1 << INDEX_BITS) - 1;
  private static final AtomicInteger WORLDS = new AtomicInteger();

  private final int mark = (Math.floorMod(WORLDS.getAndIncrement(), 0x7fff) + 1) << INDEX_BITS;
  private final Stores stores;

  ComponentIds(Stores stores) {
    this.stores = stores;
  }

  int of(Class<?> component) {
    int index = stores.of(component).id();
    if (index > INDEX_MASK) {
      throw new IllegalStateException(
          "Only a world's first 65,536 components have ids. Query " + component + " by class.");
    }
    return mark | index;
  }

  Store<?> store(int id) {
    if ((id & ~INDEX_MASK) != mark || (id & INDEX_MASK) >= stores.all().size()) {
      throw new IllegalArgumentException(
          id
              + " is not a component id of this world. Each world has its own: ask this one's"
              + " componentId().");
    }
    return stores.get(id & INDEX_MASK);
  }
}
