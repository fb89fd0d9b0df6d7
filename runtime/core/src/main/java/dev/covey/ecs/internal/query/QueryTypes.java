package dev.covey.ecs.internal.query;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Mut;
import dev.covey.ecs.Ref;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.Stores;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.ecs.spi.QuerySpec;
import dev.covey.ecs.spi.QueryType;
import dev.covey.ecs.spi.View;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import org.jspecify.annotations.Nullable;

/** Works out what a type means as the data of a query. */
final class QueryTypes {
  private QueryTypes() {}

  @SuppressWarnings("unchecked") // Each branch fetches the class that it tested for.
  static <T> QueryType<T> of(TypeKey<T> data, Stores stores) {
    return (QueryType<T>) find(data, stores);
  }

  private static QueryType<?> find(TypeKey<?> data, Stores stores) {
    Class<?> type = data.rawType();
    if (type == Entity.class) {
      return new PlainQueryType<>(QuerySpec::new, (rows, table, row) -> table.entity(row));
    }
    if (type == Ref.class || type == Mut.class) {
      if (data.arguments().size() != 1) {
        throw new IllegalArgumentException(
            "A query for %1$s must name one component: TypeKey.generic(%1$s.class, TypeKey.of(...))."
                .formatted(type.getSimpleName()));
      }
      return view(stores.of(data.arguments().get(0).rawType()), type == Mut.class);
    }
    if (GeneratedTypes.has(Facet.COMPONENT, type)) {
      return value(stores.of(type));
    }
    if (GeneratedTypes.companion(Facet.QUERY_DATA, type) instanceof QueryType<?> generated) {
      return generated;
    }
    Class<?> viewed = View.class.isAssignableFrom(type) ? componentOfView(type, stores) : null;
    if (viewed != null) {
      return view(stores.of(viewed), Mut.class.isAssignableFrom(type));
    }
    throw new IllegalArgumentException(
        data
            + " is not query data. Ask for Entity, a component, one of its views or a @QueryData"
            + " type. "
            + GeneratedTypes.adviceFor(type, "Component"));
  }

  /** Only a component that the world has yet to meet makes this load every companion. */
  private static @Nullable Class<?> componentOfView(Class<?> view, Stores stores) {
    for (Store<?> store : stores.all()) {
      if (store.type().hasView(view)) {
        return store.type().javaClass();
      }
    }
    GeneratedTypes types = GeneratedTypes.visibleTo(view.getClassLoader());
    for (Object companion : types.companions(Facet.COMPONENT)) {
      if (companion instanceof ComponentType<?> type && type.hasView(view)) {
        return type.javaClass();
      }
    }
    return null;
  }

  private static <T> QueryType<T> value(Store<T> store) {
    return new PlainQueryType<>(
        () -> new QuerySpec().read(store.type().javaClass()),
        (rows, table, row) -> store.column(table).get(store.slot(table, row)));
  }

  private static <T> QueryType<Ref<T>> view(Store<T> store, boolean writes) {
    Class<T> type = store.type().javaClass();
    return writes
        ? new PlainQueryType<>(
            () -> new QuerySpec().write(type),
            (rows, table, row) ->
                store.type().mutView(store.column(table), store.slot(table, row), rows.ticks()))
        : new PlainQueryType<>(
            () -> new QuerySpec().read(type),
            (rows, table, row) ->
                store.type().refView(store.column(table), store.slot(table, row), rows.ticks()));
  }
}
