package dev.covey.ecs.internal.storage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A component that comes along with another, and how its value is made. */
public final class Requirement {
  final Store<?> store;
  private final Supplier<?> constructor;
  private final boolean constant;
  private @Nullable Object kept;

  /** With no constructor, the value is the type's own default. */
  Requirement(Store<?> store, @Nullable Supplier<?> constructor) {
    this.store = store;
    this.constructor = constructor != null ? constructor : store.type()::defaultValue;
    this.constant = constructor == null && store.type().hasConstantDefault();
  }

  /** All that a component requires: what it names itself, and then the rest depth first. */
  public static Map<Store<?>, Requirement> allOf(Store<?> component, Stores stores) {
    Map<Store<?>, Requirement> all = new LinkedHashMap<>();
    List<Requirement> direct = component.requirements(stores);
    direct.forEach(each -> all.putIfAbsent(each.store, each));
    direct.forEach(each -> allOf(each.store, stores).forEach(all::putIfAbsent));
    return all;
  }

  /** The chain of requirements from one component to another, both included, or none. */
  static List<Store<?>> route(Store<?> from, Store<?> to, Stores stores) {
    if (from == to) {
      return List.of(to);
    }
    for (Requirement next : from.requirements(stores)) {
      List<Store<?>> rest = route(next.store, to, stores);
      if (!rest.isEmpty()) {
        return Stream.<Store<?>>concat(Stream.of(from), rest.stream()).toList();
      }
    }
    return List.of();
  }

  Object make() {
    Object value = original();
    return constant ? store.ownDefault(value) : value;
  }

  private Object original() {
    Object value = kept;
    if (value == null) {
      value = construct();
      if (value == null) {
        throw new IllegalArgumentException(
            "The constructor of the required " + store + " gave null. Return a value.");
      }
      store.check(value);
      kept = constant ? value : null;
    }
    return value;
  }

  private @Nullable Object construct() {
    try {
      return constructor.get();
    } catch (RuntimeException e) {
      String advice = constant ? " If it refuses zeros, give the type a @Default member." : "";
      throw new IllegalArgumentException(
          "The constructor of the required " + store + " failed: " + e + advice, e);
    }
  }
}
