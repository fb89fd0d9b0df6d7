package dev.covey.remote.internal.method;

import dev.covey.remote.RemoteException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request's named parameters. One that is missing or of the wrong shape is -32602. */
final class Params {
  private final Map<?, ?> fields;

  private Params(Map<?, ?> fields) {
    this.fields = fields;
  }

  /** No parameters count as an empty object. */
  static Params of(@Nullable Object params) {
    return new Params(params == null ? Map.of() : as(Map.class, params, "params", "an object"));
  }

  /** A parameter that must be there, and may be null. */
  @Nullable Object value(String name) {
    if (!fields.containsKey(name)) {
      throw invalid("The parameter \"" + name + "\" is missing.");
    }
    return fields.get(name);
  }

  @Nullable Object optional(String name) {
    return fields.get(name);
  }

  String text(String name) {
    return as(String.class, value(name), name, "a string");
  }

  boolean flag(String name) {
    return optional(name) != null && as(Boolean.class, value(name), name, "true or false");
  }

  List<?> list(String name) {
    return as(List.class, value(name), name, "an array");
  }

  Map<?, ?> map(String name) {
    return as(Map.class, value(name), name, "an object");
  }

  /** The distinct strings of an array. */
  List<String> texts(String name) {
    return list(name).stream()
        .map(item -> as(String.class, item, name, "an array of strings"))
        .distinct()
        .toList();
  }

  List<String> optionalTexts(String name) {
    return optional(name) == null ? List.of() : texts(name);
  }

  Params optionalGroup(String name) {
    return new Params(optional(name) == null ? Map.of() : map(name));
  }

  static RemoteException invalid(String message) {
    return new RemoteException(RemoteException.INVALID_PARAMS, message);
  }

  private static <T> T as(Class<T> shape, @Nullable Object value, String name, String expected) {
    if (value == null || !shape.isInstance(value)) {
      throw invalid("\"" + name + "\" must be " + expected + ".");
    }
    return shape.cast(value);
  }
}
