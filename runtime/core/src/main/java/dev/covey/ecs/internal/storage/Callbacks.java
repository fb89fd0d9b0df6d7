package dev.covey.ecs.internal.storage;

import dev.covey.annotation.Lifecycle;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers the components of one structural change, and announces each phase for all of them at
 * once.
 */
@SuppressWarnings("EnumOrdinal") // The numbers never leave memory.
public final class Callbacks {
  private final StorageListener listener;
  private final List<Store<?>> discarded = new ArrayList<>();
  private final List<Store<?>> added = new ArrayList<>();
  private final List<Store<?>> inserted = new ArrayList<>();

  private boolean listensToAll;

  Callbacks(StorageListener listener) {
    this.listener = listener;
  }

  /** Called for a lifecycle observer that names no component. */
  public void listenToAll() {
    listensToAll = true;
  }

  public boolean listensToAll() {
    return listensToAll;
  }

  public boolean listensTo(BundleShape shape) {
    return listensToAll || shape.hasListeners();
  }

  public boolean listensTo(Store<?> component) {
    return listensToAll || component.moments != 0;
  }

  /** Announces one moment of a change to one component, with no need to gather. */
  void arrived(Lifecycle when, long entity, Store<?> component) {
    if (listensAt(when, component)) {
      listener.arrived(when, entity, component);
    }
  }

  void leaving(Lifecycle when, long entity, Store<?> component) {
    if (listensAt(when, component)) {
      listener.leaving(when, entity, component);
    }
  }

  boolean mindsEnding(long entity) {
    return listener.mindsEnding(entity);
  }

  private boolean listensAt(Lifecycle when, Store<?> component) {
    return listensToAll || (component.moments & 1 << when.ordinal()) != 0;
  }

  void noteInsertion(Store<?> component, boolean present, boolean keep) {
    if (!(present && keep)) {
      (present ? discarded : added).add(component);
      inserted.add(component);
    }
  }

  void noteRemoval(Store<?> component) {
    if (listensTo(component)) {
      discarded.add(component);
    }
  }

  void beforeInsertion(long entity) {
    try {
      leave(Lifecycle.DISCARD, entity);
    } catch (Error e) {
      added.clear();
      inserted.clear();
      throw e;
    } finally {
      discarded.clear();
    }
  }

  void afterInsertion(long entity) {
    if (inserted.isEmpty()) {
      return;
    }
    try {
      arrive(Lifecycle.ADD, entity, added);
      arrive(Lifecycle.INSERT, entity, inserted);
    } finally {
      added.clear();
      inserted.clear();
    }
  }

  void beforeRemoval(long entity, boolean despawning) {
    if (!discarded.isEmpty() || listensToAll) {
      announceRemoval(entity, despawning);
    }
  }

  private void announceRemoval(long entity, boolean despawning) {
    try {
      if (despawning) {
        listener.leaving(Lifecycle.DESPAWN, entity, discarded);
      }
      leave(Lifecycle.DISCARD, entity);
      leave(Lifecycle.REMOVE, entity);
    } finally {
      discarded.clear();
    }
  }

  /** Precedes every despawn. */
  void ending(long entity) {
    listener.ending(entity);
  }

  private void arrive(Lifecycle when, long entity, List<Store<?>> components) {
    if (!components.isEmpty()) {
      listener.arrived(when, entity, components);
    }
  }

  private void leave(Lifecycle when, long entity) {
    if (!discarded.isEmpty()) {
      listener.leaving(when, entity, discarded);
    }
  }
}
