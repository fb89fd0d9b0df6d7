package dev.covey.remote.internal.inspector;

import dev.covey.remote.RemoteException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The named parameters of one request. A null one counts as absent. */
final class Arguments {
  private final Map<?, ?> members;

  Arguments(@Nullable Object params) {
    if (params != null && !(params instanceof Map)) {
      throw refusal("Give the params as an object.");
    }
    this.members = params == null ? Map.of() : (Map<?, ?>) params;
  }

  static RemoteException refusal(String message) {
    return new RemoteException(RemoteException.INVALID_PARAMS, message);
  }

  boolean has(String name) {
    return members.get(name) != null;
  }

  Object required(String name) {
    Object value = members.get(name);
    if (value == null) {
      throw refusal("The params lack " + name + ".");
    }
    return value;
  }

  String text(String name) {
    if (required(name) instanceof String text) {
      return text;
    }
    throw refusal("Give " + name + " as a string.");
  }

  boolean flag(String name) {
    if (required(name) instanceof Boolean flag) {
      return flag;
    }
    throw refusal("Give " + name + " as true or false.");
  }

  int count(String name, int usual, int least, int most) {
    if (!has(name)) {
      return usual;
    } else if (required(name) instanceof Long count && count >= least && count <= most) {
      return count.intValue();
    }
    throw refusal("Give " + name + " as a whole number from " + least + " to " + most + ".");
  }

  List<?> list(String name, int most) {
    if (!has(name)) {
      return List.of();
    } else if (required(name) instanceof List<?> items && items.size() <= most) {
      return items;
    }
    throw refusal("Give " + name + " as an array of at most " + most + " items.");
  }
}
