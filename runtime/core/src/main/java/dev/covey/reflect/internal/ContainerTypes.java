package dev.covey.reflect.internal;

import dev.covey.reflect.ListType;
import dev.covey.reflect.MapType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.SetType;
import dev.covey.reflect.TupleType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.spi.TypeSource;
import dev.covey.reflect.spi.Types;
import dev.covey.reflect.spi.Unwrapper;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The JDK's collections, maps and optionals. Hashed ones are rebuilt in their input's order. */
@SuppressWarnings({"unchecked", "JdkObsolete"}) // Classes are matched by name, as fields declare.
final class ContainerTypes {
  private ContainerTypes() {}

  /** How many type arguments a container takes; none for any other class. */
  static int parameterCount(Class<?> raw) {
    if (raw == Map.Entry.class || mapFactory(raw, raw) != null) {
      return 2;
    }
    return raw == Optional.class || collectionFactory(raw, raw) != null ? 1 : 0;
  }

  static @Nullable ReflectType<?> find(Class<?> raw, ReflectType<?>[] arguments) {
    if (arguments.length != parameterCount(raw)) {
      return null;
    }
    if (arguments.length == 0) {
      return primitiveOptional(raw);
    }
    ReflectType<Object> first = (ReflectType<Object>) arguments[0];
    Supplier<Collection<Object>> collections = collectionFactory(raw, first.key().rawType());
    if (collections != null) {
      return Set.class.isAssignableFrom(raw)
          ? new SetType<>(source(raw, first), first, collections)
          : new ListType<>(source(raw, first), first, collections);
    }
    Supplier<Map<Object, Object>> maps = mapFactory(raw, first.key().rawType());
    if (maps != null) {
      return new MapType<>(source(raw, arguments), first, (ReflectType<Object>) arguments[1], maps);
    }
    return raw == Optional.class
        ? new OptionalType<Optional<Object>, Object>(
            source(raw, first), first, o -> o.orElse(null), Optional::of, Optional.empty())
        : new TupleType<>(new EntrySource(first, arguments[1]));
  }

  private static <E extends Enum<E>> @Nullable Supplier<Collection<Object>> collectionFactory(
      Class<?> raw, Class<?> element) {
    return switch (raw.getName()) {
      case "java.util.Collection", "java.util.List", "java.util.ArrayList" -> ArrayList::new;
      case "java.util.LinkedList" -> LinkedList::new;
      case "java.util.Queue", "java.util.Deque", "java.util.ArrayDeque" -> ArrayDeque::new;
      case "java.util.concurrent.CopyOnWriteArrayList" -> CopyOnWriteArrayList::new;
      case "java.util.Set", "java.util.HashSet", "java.util.LinkedHashSet" -> LinkedHashSet::new;
      case "java.util.SortedSet", "java.util.NavigableSet", "java.util.TreeSet" -> TreeSet::new;
      case "java.util.EnumSet" ->
          () -> (Collection<Object>) (Collection<?>) EnumSet.noneOf((Class<E>) element);
      default -> null;
    };
  }

  private static <E extends Enum<E>> @Nullable Supplier<Map<Object, Object>> mapFactory(
      Class<?> raw, Class<?> key) {
    return switch (raw.getName()) {
      case "java.util.Map", "java.util.HashMap", "java.util.LinkedHashMap" -> LinkedHashMap::new;
      case "java.util.SortedMap", "java.util.NavigableMap", "java.util.TreeMap" -> TreeMap::new;
      case "java.util.concurrent.ConcurrentMap", "java.util.concurrent.ConcurrentHashMap" ->
          ConcurrentHashMap::new;
      case "java.util.EnumMap" ->
          () -> (Map<Object, Object>) (Map<?, ?>) new EnumMap<E, Object>((Class<E>) key);
      default -> null;
    };
  }

  private static @Nullable ReflectType<?> primitiveOptional(Class<?> raw) {
    if (raw == OptionalInt.class) {
      return optional(
          OptionalInt.empty(), int.class, o -> o.isEmpty() ? null : o.getAsInt(), OptionalInt::of);
    }
    if (raw == OptionalLong.class) {
      return optional(
          OptionalLong.empty(),
          long.class,
          o -> o.isEmpty() ? null : o.getAsLong(),
          OptionalLong::of);
    }
    if (raw == OptionalDouble.class) {
      return optional(
          OptionalDouble.empty(),
          double.class,
          o -> o.isEmpty() ? null : o.getAsDouble(),
          OptionalDouble::of);
    }
    return null;
  }

  private static <T, E> ReflectType<T> optional(
      T empty, Class<E> element, Unwrapper<T, E> unwrap, Function<E, T> wrap) {
    return new OptionalType<T, E>(
        source(empty.getClass()), (ReflectType<E>) Types.builtIn(element), unwrap, wrap, empty);
  }

  private static <T> TypeSource<T> source(Class<?> raw, ReflectType<?>... arguments) {
    return new TypeSource<>((Class<T>) raw, TypeKey.of(raw).toString(), arguments);
  }
}
