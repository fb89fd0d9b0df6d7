package dev.covey.ecs;

import java.util.function.Consumer;

/** A query put together at run time, from the ids that {@link World#componentId} gives. */
public interface DynamicQuery extends Query<DynamicQuery.Row> {
  /** One entity's values. Asking for a component that is not among the query's data throws. */
  interface Row {
    /** The entity. */
    Entity entity();

    /** Whether the entity has the component, which only an optional one need not. */
    boolean has(int component);

    /**
     * The component's value. Nothing is marked changed.
     *
     * @throws NoSuchComponentException if an optional component is absent
     */
    Object get(int component);

    /** Replaces a value that the query writes, and marks it changed. */
    void set(int component, Object value);

    /** Whether the component was added since the query's previous loop began. */
    boolean isAdded(int component);

    /** Whether the component was added or written since the query's previous loop began. */
    boolean isChanged(int component);
  }

  /** Collects a query's terms. An id that this world did not give out is refused. */
  interface Builder {
    /** Reads a component, which the entities must have. */
    Builder read(int component);

    /** Reads and writes a component, which the entities must have. */
    Builder write(int component);

    /** Reads a component of the entities that have it. */
    Builder optional(int component);

    /** Reads and writes a component of the entities that have it. */
    Builder optionalWrite(int component);

    /** Keeps entities that have the component. */
    Builder with(int component);

    /** Keeps entities that lack the component. */
    Builder without(int component);

    /** Keeps entities that gained the component since the previous loop began. */
    Builder added(int component);

    /** Keeps entities whose component was added or written since the previous loop began. */
    Builder changed(int component);

    /** Reveals the entities that this disabling component would hide. */
    Builder allow(int component);

    /** Keeps entities that pass a filter made from classes. */
    Builder filter(Filter filter);

    /** Keeps entities that pass any of the filters that {@code group} adds. It may add no data. */
    Builder or(Consumer<Builder> group);

    /** Keeps entities that pass all of the filters that {@code group} adds: for use within or. */
    Builder and(Consumer<Builder> group);

    /** Makes a query of the terms so far. Later terms do not affect it. */
    DynamicQuery build();
  }
}
