package dev.covey.reflect;

import dev.covey.reflect.internal.LaterTypeData;
import dev.covey.reflect.spi.TypeDataProvider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The type data of one registry. Reads take no lock, and none is held while a factory runs. */
final class TypeDataTable {
  private record Slot(ReflectType<?> type, Class<?> kind) {}

  private static final Map<Class<?>, TypeDataFactory<?>> BUILT_IN =
      Map.ofEntries(
          builtIn(ReflectDefault.class, (type, registry) -> ReflectDefault.derive(type)),
          builtIn(ReflectFromReflect.class, (type, registry) -> ReflectFromReflect.derive(type)));

  private final TypeRegistry registry;
  private final Map<Slot, Object> registered = new ConcurrentHashMap<>();
  private final Map<Class<?>, List<TypeDataFactory<?>>> factories = new ConcurrentHashMap<>();
  private final ThreadLocal<Set<Slot>> deriving = ThreadLocal.withInitial(HashSet::new);

  // Any registration replaces this, because a factory may have read other data.
  private volatile Map<Slot, Optional<Object>> derived = new ConcurrentHashMap<>();

  TypeDataTable(TypeRegistry registry) {
    this.registry = registry;
  }

  <D> void put(ReflectType<?> type, Class<D> kind, D data) {
    registered.put(new Slot(type, kind), kind.cast(data));
    forgetDerived();
  }

  <D> void addFactory(Class<D> kind, TypeDataFactory<? extends D> factory) {
    factories.computeIfAbsent(kind, _ -> new CopyOnWriteArrayList<>()).add(0, factory);
    forgetDerived();
  }

  void forgetDerived() {
    derived = new ConcurrentHashMap<>();
  }

  <D> Optional<D> find(ReflectType<?> type, Class<D> kind) {
    Slot slot = new Slot(type, kind);
    Map<Slot, Optional<Object>> cache = derived;
    Optional<Object> data = cache.get(slot);
    if (data == null) {
      Optional<Object> made = Optional.ofNullable(resolve(slot));
      data = Objects.requireNonNullElse(cache.putIfAbsent(slot, made), made);
    }
    return data.map(kind::cast);
  }

  private @Nullable Object resolve(Slot slot) {
    Object data = registered.get(slot);
    if (data != null) {
      return data;
    }
    Set<Slot> underWay = deriving.get();
    if (!underWay.add(slot)) {
      throw new ReflectException(
          "Deriving "
              + slot.kind().getSimpleName()
              + " for "
              + slot.type()
              + " needs that same data. Look up the data of fields when it is used, not in the"
              + " factory.");
    }
    try {
      return derive(slot);
    } finally {
      underWay.remove(slot);
    }
  }

  private @Nullable Object derive(Slot slot) {
    for (TypeDataFactory<?> factory : factories.getOrDefault(slot.kind(), List.of())) {
      Object data = factory.create(slot.type(), registry);
      if (data != null) {
        return data;
      }
    }
    TypeDataFactory<?> standard = BUILT_IN.get(slot.kind());
    if (standard == null) {
      standard = Provided.FACTORIES.get(slot.kind());
    }
    return standard == null ? null : standard.create(slot.type(), registry);
  }

  private static <D> Map.Entry<Class<?>, TypeDataFactory<?>> builtIn(
      Class<D> kind, TypeDataFactory<D> factory) {
    return Map.entry(kind, factory);
  }

  /** The factories of packages that this one may not name, loaded once. */
  private static final class Provided {
    static final Map<Class<?>, TypeDataFactory<?>> FACTORIES = load();

    private static Map<Class<?>, TypeDataFactory<?>> load() {
      Map<Class<?>, TypeDataFactory<?>> all = new HashMap<>();
      ClassLoader loader = TypeDataProvider.class.getClassLoader();
      List<TypeDataProvider> providers = new ArrayList<>();
      ServiceLoader.load(LaterTypeData.class, loader).forEach(providers::add);
      ServiceLoader.load(TypeDataProvider.class, loader).forEach(providers::add);
      for (TypeDataProvider provider : providers) {
        provider.factories().forEach((kind, factory) -> all.merge(kind, factory, Provided::either));
      }
      return Map.copyOf(all);
    }

    private static TypeDataFactory<?> either(TypeDataFactory<?> first, TypeDataFactory<?> second) {
      return (TypeDataFactory<Object>)
          (type, registry) -> {
            Object data = first.create(type, registry);
            return data != null ? data : second.create(type, registry);
          };
    }
  }
}
