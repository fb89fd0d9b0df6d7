package dev.covey.asset;

import dev.covey.asset.AssetEvent.Change;
import dev.covey.ecs.MessageWriter;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The assets of one server, their states and what each depends on. Any thread may ask for a slot;
 * values change only on the frame's threads.
 */
final class AssetGraph {
  private static final System.Logger.Level FAILURES = System.Logger.Level.WARNING;

  private final Map<AssetPath, List<Slot>> byFile = new HashMap<>();
  private final Map<AssetPath, List<Slot>> byPath = new HashMap<>();

  /** A reference that nothing holds is never queued. */
  private final Set<Slot> alive = new HashSet<>();

  private final ReferenceQueue<Handle<?>> dropped = new ReferenceQueue<>();
  private final List<Assets<?>> storages = new ArrayList<>();
  private final ArrayDeque<Runnable> notices = new ArrayDeque<>();
  private final MessageWriter<AssetLoadFailed> failures;
  private long slots;

  AssetGraph(MessageWriter<AssetLoadFailed> failures) {
    this.failures = failures;
  }

  synchronized void addStorage(Assets<?> storage) {
    storages.add(storage);
  }

  synchronized <T> Handle<T> anonymous(Class<T> type) {
    return handleOf(newSlot(null, type));
  }

  /** One slot serves a path and type. A label has one type, which only its loader knows. */
  synchronized <T> Handle<T> handle(AssetPath path, Class<?> type) {
    Class<?> wanted = path.label().isEmpty() ? type : Object.class;
    List<Slot> known = byPath.computeIfAbsent(path, _ -> new ArrayList<>(1));
    for (Slot slot : known) {
      if (slot.wanted == wanted) {
        return handleOf(slot);
      }
    }
    Slot slot = newSlot(path, wanted);
    known.add(slot);
    if (!path.label().isEmpty()) {
      byFile.computeIfAbsent(path.file(), _ -> new ArrayList<>()).add(slot);
    }
    return handleOf(slot);
  }

  /** The slots of a file's labels. */
  synchronized List<Slot> labelled(AssetPath file) {
    return List.copyOf(byFile.getOrDefault(file, List.of()));
  }

  synchronized List<Slot> madeFrom(Set<AssetPath> files) {
    return alive.stream()
        .filter(slot ->
            slot.own != LoadState.NOT_LOADED
                && slot.path != null
                && (files.contains(slot.path.file())
                    || slot.read.stream().anyMatch(files::contains)
                    || (slot.wanted == LoadedFolder.class && hasAny(slot.path, files))))
        .sorted(Comparator.comparingLong(slot -> slot.number))
        .toList();
  }

  @SuppressWarnings("unchecked") // A slot has one type.
  synchronized <T> Handle<T> handleOf(Slot slot) {
    Handle<?> handle = slot.reference == null ? null : slot.reference.get();
    if (handle == null) {
      handle = new Handle<>(slot);
      slot.reference = new Slot.HandleReference(handle, dropped);
    }
    return (Handle<T>) handle;
  }

  /** Returns the number of the attempt. */
  synchronized int begin(Slot slot) {
    slot.error = null;
    setState(slot, LoadState.LOADING);
    return ++slot.attempt;
  }

  synchronized void modified(Slot slot) {
    slot.version++;
    Objects.requireNonNull(slot.storage).note(Change.MODIFIED, slot);
  }

  /** Fails all that is under way, so that no future or guard waits for ever. */
  synchronized void abandonLoads() {
    for (Slot slot : alive) {
      if (slot.own == LoadState.LOADING) {
        slot.attempt++;
        slot.error = new AssetException(slot, "the app was closed", null);
        setState(slot, LoadState.FAILED);
      }
    }
  }

  synchronized void replace(Slot slot, Object value) {
    slot.attempt++;
    succeed(slot, value, slot.dependencies);
  }

  synchronized void succeed(Slot slot, Object value, List<Handle<?>> dependencies) {
    if (!alive.contains(slot)) {
      return;
    }
    if (!slot.expected.isInstance(value)) {
      fail(slot, AssetException.wrongType(slot, value, slot.expected));
      slot.expected = Object.class;
      return;
    }
    Assets<?> storage = storageFor(slot, value);
    String loop = Cycles.closedBy(slot, dependencies);
    if (storage == null || loop != null) {
      String problem =
          loop != null
              ? "it depends on itself: " + loop + ". Remove one of these references."
              : "its type, "
                  + value.getClass().getName()
                  + ", is not an asset type. Give it to AssetServer.register().";
      fail(slot, new AssetException(slot, problem, null));
      return;
    }
    if (slot.storage != storage) {
      clearValue(slot);
    }
    storage.note(slot.value == null ? Change.ADDED : Change.MODIFIED, slot);
    slot.storage = storage;
    slot.value = value;
    slot.version++;
    slot.error = null;
    link(slot, dependencies);
    setState(slot, LoadState.LOADED);
  }

  synchronized void fail(Slot slot, AssetException error) {
    slot.error = error;
    setState(slot, LoadState.FAILED);
    notices.add(() -> {
      System.getLogger("dev.covey.asset").log(FAILURES, error.getMessage());
      failures.write(new AssetLoadFailed(slot.id, error));
    });
  }

  synchronized void unload(Slot slot) {
    slot.attempt++;
    slot.error = null;
    clearValue(slot);
    link(slot, List.of());
    setState(slot, LoadState.NOT_LOADED);
  }

  synchronized void guard(Slot slot, AutoCloseable guard) {
    slot.guards.add(guard);
    notify(slot);
  }

  synchronized void await(Slot slot, CompletableFuture<Object> waiter) {
    slot.waiters.add(waiter);
    notify(slot);
  }

  /** Frees what has lost its last handle, and tells of all that has happened. */
  void update() {
    synchronized (this) {
      for (Reference<?> gone = dropped.poll(); gone != null; gone = dropped.poll()) {
        free((Slot.HandleReference) gone);
      }
      for (int i = 0; i < storages.size(); i++) {
        storages.get(i).writeEvents();
      }
    }
    runNotices();
  }

  /** Users' code runs without the lock. */
  void runNotices() {
    for (Runnable notice = nextNotice(); notice != null; notice = nextNotice()) {
      notice.run();
    }
  }

  private synchronized @Nullable Runnable nextNotice() {
    return notices.poll();
  }

  private static boolean hasAny(AssetPath folder, Set<AssetPath> files) {
    String prefix = SourcePaths.prefix(folder.path());
    return files.stream()
        .anyMatch(file -> file.source().equals(folder.source()) && file.path().startsWith(prefix));
  }

  private Slot newSlot(@Nullable AssetPath path, Class<?> type) {
    Slot slot = new Slot(slots++, path, type);
    alive.add(slot);
    return slot;
  }

  private @Nullable Assets<?> storageFor(Slot slot, Object value) {
    Assets<?> found = null;
    for (int i = 0; i < storages.size(); i++) {
      Assets<?> storage = storages.get(i);
      if (storage.type() == slot.wanted || (found == null && storage.type().isInstance(value))) {
        found = storage;
      }
    }
    return found;
  }

  private synchronized void clearValue(Slot slot) {
    if (slot.storage != null && slot.value != null) {
      slot.storage.note(Change.REMOVED, slot);
      slot.value = null;
      slot.version++;
    }
  }

  private void free(Slot.HandleReference reference) {
    Slot slot = reference.slot;
    if (slot.reference != reference) {
      return;
    }
    if (slot.storage != null && slot.value != null) {
      slot.storage.note(Change.UNUSED, slot);
    }
    unload(slot);
    alive.remove(slot);
    if (slot.path != null) {
      forget(byPath, slot.path, slot);
      forget(byFile, slot.path.file(), slot);
    }
  }

  private static void forget(Map<AssetPath, List<Slot>> index, AssetPath key, Slot slot) {
    index.computeIfPresent(key, (_, slots) -> slots.remove(slot) && slots.isEmpty() ? null : slots);
  }

  @SuppressWarnings("ReferenceEquality") // The same list needs no work.
  private static void link(Slot slot, List<Handle<?>> dependencies) {
    if (dependencies != slot.dependencies) {
      slot.dependencies.forEach(old -> count(slot, old.slot, -1));
      slot.dependencies = dependencies;
      dependencies.forEach(added -> count(slot, added.slot, 1));
    }
  }

  private static void count(Slot dependent, Slot dependency, int change) {
    dependent.direct.add(dependency.countedOwn, change);
    dependent.deep.add(dependency.countedDeep, change);
    if (change > 0) {
      dependency.dependents.add(dependent);
    } else {
      dependency.dependents.remove(dependent);
    }
  }

  /** Counting keeps a change's cost to its dependents, however many dependencies they have. */
  private void setState(Slot changed, LoadState state) {
    changed.own = state;
    changed.file = state == LoadState.LOADING ? changed.file : null;
    ArrayDeque<Slot> waiting = new ArrayDeque<>(List.of(changed));
    while (!waiting.isEmpty()) {
      Slot slot = waiting.remove();
      LoadState deep = slot.deep.after(slot.own);
      if (slot.own != slot.countedOwn || deep != slot.countedDeep) {
        recount(slot, deep);
        waiting.addAll(slot.dependents);
      }
      notify(slot);
    }
  }

  private static void recount(Slot slot, LoadState deep) {
    for (Slot dependent : slot.dependents) {
      dependent.direct.add(slot.countedOwn, -1);
      dependent.direct.add(slot.own, 1);
      dependent.deep.add(slot.countedDeep, -1);
      dependent.deep.add(deep, 1);
    }
    if (deep == LoadState.LOADED && slot.countedDeep != deep && slot.storage != null) {
      slot.storage.note(Change.LOADED_WITH_DEPENDENCIES, slot);
    }
    slot.countedOwn = slot.own;
    slot.countedDeep = deep;
  }

  private void notify(Slot slot) {
    if (slot.own != LoadState.LOADING && !slot.guards.isEmpty()) {
      slot.guards.forEach(guard -> notices.add(() -> close(guard, slot)));
      slot.guards.clear();
    }
    if (slot.countedDeep != LoadState.LOADING && !slot.waiters.isEmpty()) {
      Object value = slot.countedDeep == LoadState.LOADED ? slot.value : null;
      AssetException error =
          Cycles.firstError(slot)
              .orElseGet(() ->
                  new AssetException(slot, "it, or something that it needs, was released", null));
      for (CompletableFuture<Object> waiter : slot.waiters) {
        notices.add(
            value != null
                ? () -> waiter.complete(value)
                : () -> waiter.completeExceptionally(error));
      }
      slot.waiters.clear();
    }
  }

  private static void close(AutoCloseable guard, Slot slot) {
    try {
      guard.close();
    } catch (Exception e) {
      System.getLogger("dev.covey.asset")
          .log(FAILURES, "The guard of " + slot + " failed to close", e);
    }
  }
}
