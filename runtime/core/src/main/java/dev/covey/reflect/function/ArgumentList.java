package dev.covey.reflect.function;

import dev.covey.reflect.Dynamic;
import dev.covey.reflect.ReflectType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of a call: plain values, {@link Dynamic} ones, or both. A call leaves the list as
 * it was, so it can be used again.
 */
public final class ArgumentList {
  private final List<Argument> arguments = new ArrayList<>();

  /** Makes an empty list. */
  public ArgumentList() {}

  /** A list of these values. */
  public static ArgumentList of(@Nullable Object... values) {
    Objects.requireNonNull(values, "To pass one null, write (Object) null");
    ArgumentList list = new ArgumentList();
    for (Object value : values) {
      list.add(value);
    }
    return list;
  }

  /** Appends a primitive, an object, a dynamic value or null. */
  public ArgumentList add(@Nullable Object value) {
    arguments.add(
        new Argument(value, value instanceof Dynamic dynamic ? dynamic.representedType() : null));
    return this;
  }

  /** Appends a value with its type, which tells apart overloads that erasure would confuse. */
  public <T> ArgumentList add(ReflectType<T> type, @Nullable T value) {
    arguments.add(new Argument(value, type));
    return this;
  }

  /** How many arguments there are. */
  public int size() {
    return arguments.size();
  }

  Argument get(int index) {
    return arguments.get(index);
  }

  /** The arguments' types, such as {@code (java.lang.Integer, null)}. */
  @Override
  public String toString() {
    return arguments.stream().map(Argument::describe).collect(Collectors.joining(", ", "(", ")"));
  }
}
