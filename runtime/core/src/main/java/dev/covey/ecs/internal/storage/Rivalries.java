package dev.covey.ecs.internal.storage;

import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.spi.ComponentType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out which of a world's components are rivals: those that no entity may have together.
 *
 * <p>A component inherits the exclusions of all that its {@code @Require} brings. A required
 * component can be removed, so without that, queries could not rely on an exclusion through it.
 * Whether two stores are rivals is settled when the later is registered, and never changes.
 */
final class Rivalries {
  /** A component, followed by all that it is declared to require. */
  private record Family(Store<?> store, List<ComponentType<?>> types) {}

  private record Declaration(ComponentType<?> owner, ComponentType<?> excluded) {}

  private final List<Family> families = new ArrayList<>();
  private final List<Family> excluding = new ArrayList<>();
  private int pairs;

  /** How many pairs of rivals there are. It only goes up. */
  int pairs() {
    return pairs;
  }

  /** Introduces a new store to its rivals. */
  void add(Store<?> store) {
    List<ComponentType<?>> types = withRequired(store.type());
    boolean excludesAny = false;
    for (ComponentType<?> type : types) {
      excludesAny |= !type.excluded().isEmpty();
    }
    for (Family other : excludesAny ? families : excluding) {
      if (between(types, other.types) != null) {
        store.addRival(other.store);
        other.store.addRival(store);
        pairs++;
      }
    }
    Family family = new Family(store, types);
    families.add(family);
    if (excludesAny) {
      excluding.add(family);
    }
  }

  /** The declarations that make two stores rivals, in words. */
  static String reason(Store<?> one, Store<?> other) {
    List<ComponentType<?>> ones = withRequired(one.type());
    Declaration found = between(ones, withRequired(other.type()));
    if (found == null) {
      throw new IllegalStateException(one + " and " + other + " are no rivals");
    }
    StringBuilder text = new StringBuilder();
    for (ComponentType<?> named : List.of(found.owner, found.excluded)) {
      if (!named.equals(one.type()) && !named.equals(other.type())) {
        text.append(ones.contains(named) ? one : other).append(" requires " + named + ", and ");
      }
    }
    return text + (found.owner + " excludes " + found.excluded);
  }

  private static @Nullable Declaration between(
      List<ComponentType<?>> ones, List<ComponentType<?>> others) {
    for (ComponentType<?> one : ones) {
      for (ComponentType<?> other : others) {
        if (one.excluded().contains(other.javaClass())) {
          return new Declaration(one, other);
        }
        if (other.excluded().contains(one.javaClass())) {
          return new Declaration(other, one);
        }
      }
    }
    return null;
  }

  private static List<ComponentType<?>> withRequired(ComponentType<?> type) {
    List<ComponentType<?>> all = new ArrayList<>();
    all.add(type);
    for (int next = 0; next < all.size(); next++) {
      for (Class<?> required : all.get(next).required()) {
        ComponentType<?> found = Companions.component(required);
        if (!all.contains(found)) {
          all.add(found);
        }
      }
    }
    return all;
  }
}
