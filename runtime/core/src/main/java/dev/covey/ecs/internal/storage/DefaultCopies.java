package dev.covey.ecs.internal.storage;

import dev.covey.ecs.spi.ColumnLeaf;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives each entity its own copy of a component's constant default, if that can change. */
final class DefaultCopies<T> {
  private final ComponentType<T> type;
  private final Supplier<TypeRegistry> types;
  private boolean examined;
  private boolean holdsObjects;
  private @Nullable ReflectType<T> mutable;

  DefaultCopies(ComponentType<T> type, Supplier<TypeRegistry> types) {
    this.type = type;
    this.types = types;
  }

  T of(T constant, @Nullable UnaryOperator<T> copier) {
    if (!examined) {
      examine(constant);
    }
    if (holdsObjects && copier != null) {
      T copy =
          Objects.requireNonNull(
              copier.apply(constant), () -> "The copy of a " + type + " is null");
      type.check(copy);
      return copy;
    }
    return mutable == null ? constant : mutable.deepClone(constant);
  }

  private void examine(T constant) {
    holdsObjects =
        !(constant instanceof Enum<?>)
            && type.newColumn().leaves().stream()
                .anyMatch(leaf -> leaf.encoding() == ColumnLeaf.Encoding.REFERENCE);
    if (holdsObjects) {
      mutable =
          types
              .get()
              .find(type.javaClass())
              .filter(
                  found -> found.supportsFromReflect() && !ValueCopies.isFrozen(found, constant))
              .orElse(null);
    }
    examined = true;
  }
}
