package dev.covey.ecs.internal.storage;

import dev.covey.annotation.Lifecycle;
import java.util.List;

/** How storage reaches the later rooms that react to it: relationships, hooks and observers. */
public interface StorageListener {
  /** The world has met a component, and no entity has it yet. */
  void registered(Store<?> component);

  /** The entity has gained these components, or new values for them. */
  void arrived(Lifecycle when, long entity, List<Store<?>> components);

  /** The same for one component. */
  void arrived(Lifecycle when, long entity, Store<?> component);

  /** The entity is about to lose these components, or their values. */
  void leaving(Lifecycle when, long entity, List<Store<?>> components);

  /** The same for one component. */
  void leaving(Lifecycle when, long entity, Store<?> component);

  /** The entity's id is about to be freed. This precedes every despawn, so it must be cheap. */
  void ending(long entity);

  /** Whether {@link #ending} would do anything for this entity. */
  boolean mindsEnding(long entity);
}
