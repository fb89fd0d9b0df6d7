package dev.covey.ecs.internal.storage;

import dev.covey.ecs.Disabled;
import dev.covey.ecs.RemovedComponents;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.internal.Observing;
import dev.covey.ecs.internal.WorldClock;
import dev.covey.ecs.spi.BundleType;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.reflect.TypeRegistry;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The components that a world has met, numbered in the order in which it met them. */
public final class Stores {
  private final List<Store<?>> byId = new ArrayList<>();
  private final IdentityHashMap<Class<?>, Store<?>> byClass = new IdentityHashMap<>();
  private final IdentityHashMap<Class<?>, Store<?>> byValueClass = new IdentityHashMap<>();
  private final List<SparseSet<?>> sparseSets = new ArrayList<>();

  private final List<Store<?>> sparse = new ArrayList<>();
  private final IdentityHashMap<Class<?>, Store<?>[]> partsByType = new IdentityHashMap<>();
  private final List<Store<?>> disabling = new ArrayList<>();
  private final Rivalries rivalries = new Rivalries();
  private final Supplier<TypeRegistry> types;
  private final WorldClock clock;
  private final StorageListener listener;
  private @Nullable Class<?> lastClass;
  private @Nullable Store<?> lastStore;
  private @Nullable Class<?> lastWhole;
  private Store<?>[] lastParts = {};
  private long firstRemoval;

  Stores(WorldClock clock, StorageListener listener, Supplier<TypeRegistry> types) {
    this.types = types;
    this.clock = clock;
    this.listener = listener;
  }

  /** The store of the component declared by exactly this class. */
  @SuppressWarnings("unchecked") // Each store is filed under its own class.
  public <T> Store<T> of(Class<T> type) {
    Store<?> store = byClass.get(type);
    return store != null ? (Store<T>) store : register(Companions.component(type));
  }

  /** The store of a class that has been met as a component; else null. */
  public @Nullable Store<?> known(Class<?> type) {
    return byClass.get(type);
  }

  /** The store for a value, which may be of a subclass of the component. */
  public Store<?> forValue(Object value) {
    Store<?> store = byValueClass.get(Companions.classOf(value, "component"));
    if (store == null) {
      store = of(Companions.componentFor(value).javaClass());
      byValueClass.put(value.getClass(), store);
    }
    return store;
  }

  /** The store for a value whose class has been met as a component; else null. Only for changes. */
  public @Nullable Store<?> knownFor(@Nullable Object value) {
    Class<?> type = Companions.classOf(value, "component");
    if (type != lastClass || lastStore == null) {
      lastStore = byValueClass.get(type);
      lastClass = type;
    }
    return lastStore;
  }

  public List<Store<?>> all() {
    return byId;
  }

  /** Those that are kept in sparse sets. */
  public List<Store<?>> sparse() {
    return sparse;
  }

  public Store<?> get(int id) {
    return byId.get(id);
  }

  /** Whether any two of the components exclude each other. */
  public boolean hasRivals() {
    return rivalries.pairs() > 0;
  }

  /** Goes up whenever a component gains a rival. */
  int rivalsVersion() {
    return rivalries.pairs();
  }

  /** The components that hide an entity from queries that do not name them. */
  public List<Store<?>> disabling() {
    if (disabling.isEmpty()) {
      disabling.add(of(Disabled.class));
      disabling.add(of(Observing.class));
    }
    return disabling;
  }

  void addDisabling(Store<?> component) {
    if (!disabling().contains(component)) {
      disabling.add(component);
    }
  }

  /** The store of a component, or those of a bundle. */
  public Store<?>[] partsOf(Class<?> type) {
    if (type != lastWhole) {
      lastParts = findParts(type);
      lastWhole = type;
    }
    return lastParts;
  }

  private Store<?>[] findParts(Class<?> type) {
    Store<?>[] found = partsByType.get(type);
    if (found == null) {
      BundleType<?> bundle = Companions.bundle(type);
      List<Class<?>> parts = bundle == null ? List.of(type) : bundle.components();
      found = parts.stream().map(this::of).toArray(Store<?>[]::new);
      partsByType.put(type, found);
    }
    return found;
  }

  void removeFromSparseSets(long entity) {
    for (int i = 0; i < sparseSets.size(); i++) {
      sparseSets.get(i).remove(entity);
    }
  }

  /** Drops the removals from before the previous swap. */
  public void swapRemovalLogs() {
    for (int i = 0; i < byId.size(); i++) {
      byId.get(i).removals.swap();
    }
  }

  /** Makes a cursor at the oldest kept removal. */
  public <T> RemovedComponents<T> removalReader(Class<T> component) {
    return new RemovalReader<>(of(component).removals);
  }

  /** Sets the first number in the removal logs that are not made yet. */
  public void startRemovalsAt(long number) {
    firstRemoval = number;
  }

  void clampTicks(int now) {
    sparseSets.forEach(set -> set.column().clampTicks(set.size(), now));
  }

  private <T> Store<T> register(ComponentType<T> type) {
    Store<T> store = new Store<>(byId.size(), type, clock.tick(), types);
    store.removals.startAt(firstRemoval);
    rivalries.add(store);
    byId.add(store);
    byClass.put(type.javaClass(), store);
    SparseSet<T> sparseSet = store.sparseSet();
    if (sparseSet != null) {
      sparseSets.add(sparseSet);
      sparse.add(store);
    }
    listener.registered(store);
    return store;
  }
}
