package dev.covey.reflect.function;

import dev.covey.reflect.ReflectType;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Type data: the reflected interfaces that a type implements. A type with none lacks it. */
public final class ReflectInterfaces {
  private final List<InterfaceType<?>> all;

  private ReflectInterfaces(List<InterfaceType<?>> all) {
    this.all = List.copyOf(all);
  }

  /** The data of a type, or null if it has none. Every registry derives it with this. */
  public static @Nullable ReflectInterfaces of(ReflectType<?> type) {
    List<InterfaceType<?>> all = InterfaceType.implementedBy(type.key().rawType());
    all.removeIf(each -> !each.isImplementedBy(type));
    return all.isEmpty() ? null : new ReflectInterfaces(all);
  }

  /** All of them, sorted by name. */
  public List<InterfaceType<?>> all() {
    return all;
  }

  /** This interface, if the type implements it. */
  @SuppressWarnings("unchecked") // The classes are the same.
  public <I> Optional<InterfaceType<I>> find(Class<I> type) {
    return all.stream().filter(e -> e.type() == type).findFirst().map(e -> (InterfaceType<I>) e);
  }

  /** The interface with this canonical name, if the type implements it. */
  public Optional<InterfaceType<?>> find(String name) {
    return all.stream().filter(each -> each.name().equals(name)).findFirst();
  }
}
