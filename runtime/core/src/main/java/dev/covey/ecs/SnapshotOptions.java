package dev.covey.ecs;

import dev.covey.ecs.internal.snapshot.SnapshotRules;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** Chooses what a {@link Snapshot} copies and hashes. Each method returns new options. */
public final class SnapshotOptions {
  private static final SnapshotOptions DEFAULTS =
      new SnapshotOptions(new SnapshotRules(Set.of(), null, Map.of(), Map.of()));

  final SnapshotRules rules;

  private SnapshotOptions(SnapshotRules rules) {
    this.rules = rules;
  }

  /** All components, and the resources that reflection can build. */
  public static SnapshotOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Leaves these types out of the hash. A restore does not touch such a resource. Such a component
   * goes back to the entities that had it, but the objects in it are shared and not copied.
   */
  public SnapshotOptions exclude(Class<?>... types) {
    Set<Class<?>> excluded = new HashSet<>(rules.excluded());
    excluded.addAll(List.of(types));
    return new SnapshotOptions(
        new SnapshotRules(excluded, rules.resources(), rules.copiers(), rules.hashers()));
  }

  /** Takes these resources, those given to {@link #include}, and no others. */
  public SnapshotOptions onlyResources(Class<?>... types) {
    return new SnapshotOptions(
        new SnapshotRules(
            rules.excluded(), Set.copyOf(List.of(types)), rules.copiers(), rules.hashers()));
  }

  /**
   * Takes a resource or component, and copies it with this function. It may return its argument.
   */
  public <T> SnapshotOptions include(Class<T> type, UnaryOperator<T> copier) {
    Objects.requireNonNull(copier, "copier");
    Map<Class<?>, UnaryOperator<Object>> copiers = new HashMap<>(rules.copiers());
    copiers.put(type, value -> copier.apply(type.cast(value)));
    return new SnapshotOptions(
        new SnapshotRules(rules.excluded(), rules.resources(), copiers, rules.hashers()));
  }

  /** Hashes the values of this class with a function, wherever they are found. */
  public <T> SnapshotOptions hashWith(Class<T> type, ToLongFunction<T> hasher) {
    Objects.requireNonNull(hasher, "hasher");
    Map<Class<?>, ToLongFunction<Object>> hashers = new HashMap<>(rules.hashers());
    hashers.put(type, value -> hasher.applyAsLong(type.cast(value)));
    return new SnapshotOptions(
        new SnapshotRules(rules.excluded(), rules.resources(), rules.copiers(), hashers));
  }
}
