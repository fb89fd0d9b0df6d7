package dev.covey.ecs.internal.snapshot;

import dev.covey.ecs.internal.Observing;
import dev.covey.ecs.internal.command.CommandQueue;
import dev.covey.ecs.internal.observer.Observers;
import dev.covey.ecs.internal.resource.ResourceCell;
import dev.covey.ecs.internal.resource.Resources;
import dev.covey.ecs.internal.storage.Archetype;
import dev.covey.ecs.internal.storage.Archetypes;
import dev.covey.ecs.internal.storage.Entities;
import dev.covey.ecs.internal.storage.Structure;
import dev.covey.ecs.internal.storage.ValueList;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.reflect.TypeRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The saved state of one world. Users' copy functions all run before anything is overwritten. */
public final class WorldImage {
  private static final String COPYING = "a snapshot's copy function";

  private final WorldStorage storage;
  private final Resources resources;
  private final CommandQueue queue;
  private final Observers observers;
  private final Supplier<TypeRegistry> types;
  private final SnapshotRules rules;
  private final Entities entities = new Entities();
  private final List<RowsImage> rows = new ArrayList<>();
  private final List<ResourceImage<?>> resourceImages = new ArrayList<>();
  private final ValueList noValues = new ValueList();
  private int tablesSeen;
  private int setsSeen;
  private int[] ranks = {};
  private long capturedAt;

  /** Makes an image that holds nothing yet. */
  public WorldImage(
      WorldStorage storage,
      Resources resources,
      CommandQueue queue,
      Observers observers,
      Supplier<TypeRegistry> types,
      SnapshotRules rules) {
    this.storage = storage;
    this.resources = resources;
    this.queue = queue;
    this.observers = observers;
    this.types = types;
    this.rules = rules;
  }

  /** The hash that this image would have after a capture. It must hold none. */
  public long hashOfWorld() {
    meetNewStorage();
    return hash(true);
  }

  public void capture() {
    prepare(true);
    entities.copyFrom(storage.entities());
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).capture();
    }
    for (int i = 0; i < resourceImages.size(); i++) {
      resourceImages.get(i).capture();
    }
    if (ranks.length != tablesSeen) {
      ranks = new int[tablesSeen];
    }
    for (int id = 0; id < ranks.length; id++) {
      ranks[id] = storage.archetypes().get(id).rank();
    }
    capturedAt = storage.clock().time();
  }

  public void restore() {
    prepare(false);
    endLaterObservers();
    // An empty spawn, overwritten below, tells open iterators and views that rows have moved.
    Structure structure = storage.structure();
    structure.spawn(storage.entities().reserve(), structure.emptyShape(), noValues, 0);
    int now = storage.tick();
    long unclampedFor =
        storage.clock().hasClampedSince(capturedAt) ? storage.clock().time() - capturedAt : 0;
    storage.entities().copyFrom(entities);
    storage.archetypes().restoreRanks(ranks, ranks.length);
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).restore(now, unclampedFor);
    }
    for (int i = 0; i < resourceImages.size(); i++) {
      resourceImages.get(i).restore(now);
    }
  }

  public long hash() {
    return hash(false);
  }

  private long hash(boolean live) {
    long sum = 0;
    for (int i = 0; i < rows.size(); i++) {
      sum += rows.get(i).hash(live);
    }
    for (int i = 0; i < resourceImages.size(); i++) {
      sum += resourceImages.get(i).hash(live);
    }
    return sum;
  }

  private void prepare(boolean capturing) {
    storage.structure().checkUnlocked();
    if (queue.hasPending()) {
      throw new IllegalStateException(
          "A snapshot cannot be taken or restored while the world's commands are waiting. Call flush() first.");
    }
    meetNewStorage();
    storage.structure().lock(COPYING);
    try {
      for (int i = 0; i < rows.size(); i++) {
        if (capturing) {
          rows.get(i).prepareCapture();
        } else {
          rows.get(i).prepareRestore();
        }
      }
      for (int i = 0; i < resourceImages.size(); i++) {
        if (capturing) {
          resourceImages.get(i).prepareCapture();
        } else {
          resourceImages.get(i).prepareRestore();
        }
      }
    } finally {
      storage.structure().lock(null);
    }
  }

  /** Storage that is newer than the last capture gets an empty image. */
  private void meetNewStorage() {
    for (; tablesSeen < storage.archetypes().count(); tablesSeen++) {
      rows.add(RowsImage.of(types, rules, storage.archetypes().get(tablesSeen)));
    }
    for (; setsSeen < storage.stores().sparse().size(); setsSeen++) {
      rows.add(
          RowsImage.of(
              types, rules, storage.stores().sparse().get(setsSeen), storage.archetypes().empty()));
    }
    List<ResourceCell<?>> cells = resources.cells();
    while (resourceImages.size() < cells.size()) {
      resourceImages.add(new ResourceImage<>(types, rules, cells.get(resourceImages.size())));
    }
  }

  /** Their entities are about to go, and the ids will be handed out again. */
  private void endLaterObservers() {
    int observing = storage.stores().of(Observing.class).id();
    Archetypes tables = storage.archetypes();
    for (int id = 0; id < tables.count(); id++) {
      Archetype table = tables.get(id);
      for (int row = table.has(observing) ? table.size() - 1 : -1; row >= 0; row--) {
        int savedTable = entities.table(table.entityBits(row));
        if (savedTable < 0 || !tables.get(savedTable).has(observing)) {
          observers.forget(table.entityBits(row));
        }
      }
    }
  }
}
