package dev.covey.ecs.internal.query;

import dev.covey.ecs.DynamicQuery;
import dev.covey.ecs.Entity;
import dev.covey.ecs.NoSuchComponentException;
import dev.covey.ecs.Ref;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.spi.QueryRows;
import dev.covey.ecs.spi.Table;
import java.util.Set;

/** One row of a dynamic query, good until the world's structure changes. */
final class DynamicRow implements DynamicQuery.Row {
  /** What the query fetches. What it writes, it also reads. */
  record Data(ComponentIds ids, Set<Store<?>> reads, Set<Store<?>> writes) {}

  private final Data data;
  private final QueryRows rows;
  private final Table table;
  private final int row;
  private final Entity entity;
  private final int version;

  DynamicRow(Data data, QueryRows rows, Table table, int row) {
    this.data = data;
    this.rows = rows;
    this.table = table;
    this.row = row;
    this.entity = table.entity(row);
    this.version = rows.version();
  }

  @Override
  public Entity entity() {
    return entity;
  }

  @Override
  public boolean has(int component) {
    return fetched(component).slot(table, row) >= 0;
  }

  @Override
  public Object get(int component) {
    Store<?> store = fetched(component);
    int slot = slot(store);
    return store.column(table).get(slot);
  }

  @Override
  public void set(int component, Object value) {
    Store<?> store = fetched(component);
    if (!data.writes().contains(store)) {
      throw new IllegalArgumentException(
          "The query only reads " + store + ". Build it with write() to set values.");
    }
    write(store, value);
  }

  @Override
  public boolean isAdded(int component) {
    return view(fetched(component)).isAdded();
  }

  @Override
  public boolean isChanged(int component) {
    return view(fetched(component)).isChanged();
  }

  private <T> void write(Store<T> store, Object value) {
    Class<T> type = store.type().javaClass();
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "%s of entity %s cannot be set to a %s. Pass a value of the component's own type."
              .formatted(store, entity, Companions.classOf(value, "component").getName()));
    }
    int slot = slot(store);
    store.type().mutView(store.column(table), slot, rows.ticks()).set(type.cast(value));
  }

  private <T> Ref<T> view(Store<T> store) {
    int slot = slot(store);
    return store.type().refView(store.column(table), slot, rows.ticks());
  }

  private Store<?> fetched(int component) {
    rows.checkVersion(version);
    Store<?> store = data.ids().store(component);
    if (!data.reads().contains(store)) {
      throw new IllegalArgumentException(
          "The query does not fetch " + store + ". Build it with read(), write() or optional().");
    }
    return store;
  }

  private int slot(Store<?> store) {
    int slot = store.slot(table, row);
    if (slot < 0) {
      throw new NoSuchComponentException(
          "Entity " + entity + " has no " + store + ". Ask has() first.");
    }
    return slot;
  }
}
