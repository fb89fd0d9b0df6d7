package dev.covey.ecs.internal.command;

import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.internal.storage.BundleShape;
import dev.covey.ecs.internal.storage.Structure;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.spi.BundleType;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.ComponentType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of one queue's spawns whose arguments have the same classes. They wait in columns, so
 * that the objects die young and a run of spawns is copied to its table whole. Until they are
 * applied it touches nothing of the world, which other systems may be using.
 */
final class StagedSpawns implements CommandQueue.PendingSpawns {
  private final WorldStorage storage;
  private final Class<?>[] classes;
  private final @Nullable BundleType<?>[] bundles;
  private final ComponentType<?>[] types;
  private final Column<?>[] columns;
  private final Object[] parts;
  private @Nullable BundleShape root;
  private BundleShape shape;
  private int capacity;
  private int used;

  /** Takes the arguments of a first spawn, and refuses those that are no components or bundles. */
  StagedSpawns(WorldStorage storage, Object[] arguments) {
    this.storage = storage;
    this.shape = storage.structure().emptyShape();
    this.classes = new Class<?>[arguments.length];
    this.bundles = new BundleType<?>[arguments.length];
    List<ComponentType<?>> found = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      classes[i] = Companions.classOf(arguments[i], "component");
      BundleType<?> bundle = Companions.bundle(classes[i]);
      bundles[i] = bundle;
      if (bundle == null) {
        found.add(Companions.componentFor(arguments[i]));
      } else {
        bundle.components().forEach(part -> found.add(Companions.component(part)));
      }
    }
    this.types = found.toArray(new ComponentType<?>[0]);
    this.columns = new Column<?>[types.length];
    Arrays.setAll(columns, i -> types[i].newColumn());
    this.parts = new Object[types.length];
  }

  boolean takes(@Nullable Object[] arguments) {
    if (arguments.length != classes.length) {
      return false;
    }
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      if (argument == null || argument.getClass() != classes[i]) {
        return false;
      }
    }
    return true;
  }

  /** Checks and stores the values of one spawn, and returns their row. */
  int add(Object[] arguments) {
    if (used == capacity) {
      int grown = Capacity.grow(capacity, used + 1);
      for (Column<?> column : columns) {
        column.resizeValues(grown);
      }
      capacity = grown;
    }
    for (int i = 0, member = 0; i < arguments.length; i++) {
      BundleType<?> bundle = bundles[i];
      if (bundle == null) {
        set(columns[member++], arguments[i]);
      } else {
        member = addParts(bundle, arguments[i], member);
      }
    }
    return used++;
  }

  @Override
  public void prepare(long entity, int row) {
    Structure structure = storage.structure();
    if (root != structure.emptyShape()) {
      shape = structure.emptyShape();
      for (ComponentType<?> type : types) {
        shape = shape.and(storage.stores().of(type.javaClass()), storage.stores());
      }
      root = structure.emptyShape();
    }
    structure.prepareSpawn(entity, shape, columns, row);
  }

  @Override
  public void spawn(long entity, int row) {
    storage.structure().spawn(entity, shape, columns, row);
  }

  @Override
  public boolean isQuiet() {
    return root == storage.structure().emptyShape() && storage.structure().spawnsQuietly(shape);
  }

  @Override
  public void spawnAll(long[] ids, int from, int count, int row) {
    storage.structure().spawnAll(shape, ids, from, count, columns, row);
  }

  @Override
  public void clear() {
    for (Column<?> column : columns) {
      column.clear(used);
    }
    used = 0;
  }

  private <B> int addParts(BundleType<B> type, Object bundle, int first) {
    int end = first + type.components().size();
    try {
      type.split(type.javaClass().cast(bundle), parts, first);
      for (int member = first; member < end; member++) {
        set(columns[member], parts[member]);
      }
    } finally {
      Arrays.fill(parts, first, end, null);
    }
    return end;
  }

  @SuppressWarnings("unchecked") // The column was made for the value's class.
  private <T> void set(Column<T> column, Object value) {
    column.set(used, (T) value);
  }
}
