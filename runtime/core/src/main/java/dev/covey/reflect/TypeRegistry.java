package dev.covey.reflect;

import dev.covey.reflect.internal.BuiltInTypes;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.internal.TypeResolver;
import dev.covey.reflect.spi.Facet;
import dev.covey.reflect.spi.TypeSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds reflected types by class, key or path, and keeps their type data: objects, one of a class
 * for each type, that say what else can be done with it. It is safe to use from many threads, and a
 * repeated look-up takes no lock.
 *
 * <p>Types load when asked for. Only registering, listing, a short path, and a full path that is
 * not a class's own name make it load them all.
 */
public final class TypeRegistry {
  private final @Nullable GeneratedTypes generated;
  private final TypeTable table = new TypeTable();
  private final Map<Class<?>, ReflectType<?>> byClass = new ConcurrentHashMap<>();
  private final Map<TypeKey<?>, ReflectType<?>> byKey = new ConcurrentHashMap<>();
  private final Map<String, ReflectType<?>> byClassName = new ConcurrentHashMap<>();
  private final TypeDataTable data = new TypeDataTable(this);
  private volatile boolean loaded;

  private TypeRegistry(@Nullable GeneratedTypes generated) {
    this.generated = generated;
  }

  /** A new registry of the built-in types and every {@code @Reflect} type of the application. */
  public static TypeRegistry discover() {
    return discover(Thread.currentThread().getContextClassLoader());
  }

  /** A new registry of the built-in types and the {@code @Reflect} types that a loader sees. */
  public static TypeRegistry discover(@Nullable ClassLoader loader) {
    return new TypeRegistry(GeneratedTypes.visibleTo(loader));
  }

  /** A new registry of the built-in types alone, to which {@link #register} adds. */
  public static TypeRegistry ofBuiltIns() {
    return new TypeRegistry(null);
  }

  /** Adds a {@code @Reflect} class and the types of its fields, unless they are there. */
  public TypeRegistry register(Class<?> type) {
    return register(TypeKey.of(type));
  }

  /** Adds a type, which may be generic, and the types of its fields, unless they are there. */
  public TypeRegistry register(TypeKey<?> key) {
    return register(resolve(key));
  }

  /**
   * Adds a type and the types of its fields, unless they are there.
   *
   * @throws ReflectException if another type has one of their paths; nothing is added then
   */
  public TypeRegistry register(ReflectType<?> type) {
    if (loadedTable().addUnlessClashing(type)) {
      data.forgetDerived();
    }
    return this;
  }

  /**
   * The type of a class.
   *
   * @throws ReflectException if it is not in the registry, or needs type arguments
   */
  @SuppressWarnings("unchecked") // Each class maps to its own type.
  public <T> ReflectType<T> get(Class<T> type) {
    ReflectType<?> found = byClass.get(type);
    if (found == null) {
      found = get(TypeKey.of(type));
      byClass.put(type, found);
    }
    return (ReflectType<T>) found;
  }

  /**
   * The type of a key. Any instantiation of a generic type can be asked for.
   *
   * @throws ReflectException if it is not in the registry
   */
  public <T> ReflectType<T> get(TypeKey<T> key) {
    return find(key).orElseThrow(() -> new ReflectException(whyAbsent(key)));
  }

  /**
   * The type with this full path or alias.
   *
   * @throws ReflectException if there is none, or two types claim it
   */
  public ReflectType<?> get(String typePath) {
    return find(typePath).orElseThrow(() -> new ReflectException(table.whyAbsent(typePath)));
  }

  /** The type of a class, if it is in the registry. */
  public <T> Optional<ReflectType<T>> find(Class<T> type) {
    return find(TypeKey.of(type));
  }

  /** The type of a key, if it is in the registry. */
  @SuppressWarnings("unchecked") // Each key maps to its own type.
  public <T> Optional<ReflectType<T>> find(TypeKey<T> key) {
    ReflectType<?> type = byKey.get(key);
    if (type == null) {
      type = TypeResolver.resolve(key, generated, table::byKey);
      if (type != null) {
        byKey.put(key, type);
      }
    }
    return Optional.ofNullable((ReflectType<T>) type);
  }

  /** The type with this full path or alias, unless there is none or two types claim it. */
  public Optional<ReflectType<?>> find(String typePath) {
    ReflectType<?> type = byOwnName(typePath);
    return Optional.ofNullable(type != null ? type : loadedTable().byPath(typePath));
  }

  /** The type with this short path, unless there is none or two types share it. */
  public Optional<ReflectType<?>> findByShortPath(String shortPath) {
    return Optional.ofNullable(loadedTable().byShortPath(shortPath));
  }

  /** Every type, with those that appear in fields, sorted by path. */
  public List<ReflectType<?>> types() {
    return loadedTable().sorted();
  }

  /** A type's data of one kind: what was registered for it, or else what a factory derives. */
  public <D> Optional<D> data(ReflectType<?> type, Class<D> kind) {
    return data.find(type, kind);
  }

  /** A class's data of one kind. It is empty too if the class is not in the registry. */
  public <D> Optional<D> data(Class<?> type, Class<D> kind) {
    return find(type).flatMap(found -> data(found, kind));
  }

  /**
   * A type's data of one kind.
   *
   * @throws ReflectException if it has none
   */
  public <D> D requireData(ReflectType<?> type, Class<D> kind) {
    return data(type, kind)
        .orElseThrow(() ->
            new ReflectException(
                type
                    + " has no "
                    + kind.getSimpleName()
                    + ". Annotate the type as that class describes, or call registerData()."));
  }

  /** Every type that has data of this kind, sorted by path. */
  public List<ReflectType<?>> typesWith(Class<?> kind) {
    return types().stream().filter(type -> data(type, kind).isPresent()).toList();
  }

  /** Registers a type and gives it data, in place of any that it has of that kind. */
  public <D> TypeRegistry registerData(ReflectType<?> type, Class<D> kind, D value) {
    Objects.requireNonNull(value, "Type data cannot be null");
    register(type);
    data.put(type, kind, value);
    return this;
  }

  /** Registers a class and gives it data, in place of any that it has of that kind. */
  public <D> TypeRegistry registerData(Class<?> type, Class<D> kind, D value) {
    return registerData(resolve(TypeKey.of(type)), kind, value);
  }

  /**
   * Derives data of one kind for any type that has none registered. The newest factory is asked
   * first and Covey's own last. Answers are kept until a type, data or a factory is next added.
   */
  public <D> TypeRegistry deriveData(Class<D> kind, TypeDataFactory<? extends D> factory) {
    data.addFactory(kind, Objects.requireNonNull(factory, "The factory cannot be null"));
    return this;
  }

  private ReflectType<?> resolve(TypeKey<?> key) {
    ReflectType<?> type = resolveAnywhere(key);
    if (type == null) {
      throw new ReflectException(TypeResolver.whyUnresolved(key));
    }
    return type;
  }

  /** Finds a type whose path is its canonical name, and loads no other. */
  private @Nullable ReflectType<?> byOwnName(String path) {
    ReflectType<?> known = byClassName.get(path);
    if (known != null || generated == null || path.length() > TypeSource.MAX_PATH_LENGTH) {
      return known;
    }
    StringBuilder binaryName = new StringBuilder(path);
    while (true) {
      if (generated.companion(Facet.REFLECT, binaryName.toString()) instanceof ReflectType<?> type
          && type.typePath().equals(path)) {
        byClassName.put(path, type);
        return type;
      }
      int dot = binaryName.lastIndexOf(".");
      if (dot < 0) {
        return null;
      }
      binaryName.setCharAt(dot, '$');
    }
  }

  private TypeTable loadedTable() {
    if (!loaded) {
      // Adding is idempotent, so threads may race here, and no lock is held while classes load.
      BuiltInTypes.all().forEach(table::add);
      if (generated != null) {
        for (Object companion : generated.companions(Facet.REFLECT)) {
          if (companion instanceof ReflectType<?> type) {
            table.add(type);
          }
        }
      }
      loaded = true;
    }
    return table;
  }

  private String whyAbsent(TypeKey<?> key) {
    return resolveAnywhere(key) != null
        ? key + " is not in this registry. Register it, or use TypeRegistry.discover()."
        : TypeResolver.whyUnresolved(key);
  }

  private @Nullable ReflectType<?> resolveAnywhere(TypeKey<?> key) {
    GeneratedTypes types =
        generated != null ? generated : GeneratedTypes.visibleTo(key.rawType().getClassLoader());
    return TypeResolver.resolve(key, types, table::byKey);
  }
}
