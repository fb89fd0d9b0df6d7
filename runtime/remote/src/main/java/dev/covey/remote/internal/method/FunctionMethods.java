package dev.covey.remote.internal.method;

import dev.covey.reflect.Kind;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.function.ArgumentInfo;
import dev.covey.reflect.function.ArgumentList;
import dev.covey.reflect.function.CallException;
import dev.covey.reflect.function.DynamicFunction;
import dev.covey.reflect.function.FunctionRegistry;
import dev.covey.reflect.function.Return;
import dev.covey.reflect.function.Signature;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.wire.Wire;
import dev.covey.serial.internal.door.remote.RemoteSerialDoor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists and calls the methods marked {@code @ReflectFunction}. */
final class FunctionMethods {
  private final Wire wire;
  private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private @Nullable FunctionRegistry registry;

  FunctionMethods(Wire wire) {
    this.wire = wire;
  }

  Object list() {
    List<Object> functions = new ArrayList<>();
    for (DynamicFunction function : registry().functions()) {
      List<Object> signatures = function.signatures().stream().map(this::describe).toList();
      functions.add(
          Replies.object("name", function.name().orElseThrow(), "signatures", signatures));
    }
    return functions;
  }

  Object call(@Nullable Object given) {
    Params params = Params.of(given);
    String name = params.text("function");
    List<?> json = params.optional("arguments") == null ? List.of() : params.list("arguments");
    DynamicFunction function =
        registry()
            .find(name)
            .orElseThrow(() ->
                new RemoteException(
                    RemoteException.RESOURCE_ERROR,
                    "There is no function "
                        + RemoteSerialDoor.quote(name)
                        + ". covey.list_functions gives the names."));
    Map<Integer, ArgumentList> fitting = new TreeMap<>();
    StringJoiner misfits = new StringJoiner("; ");
    for (int index : candidates(function, params.optional("overload"))) {
      Signature signature = function.signatures().get(index);
      try {
        fitting.put(index, read(signature, json));
      } catch (RemoteException e) {
        misfits.add(signature + ": " + e.getMessage());
      }
    }
    if (fitting.size() != 1) {
      throw Params.invalid(
          fitting.isEmpty()
              ? "The arguments do not fit " + name + misfits
              : "The arguments fit the signatures "
                  + fitting.keySet()
                  + " of "
                  + name
                  + ". Choose one with \"overload\".");
    }
    Map.Entry<Integer, ArgumentList> chosen = fitting.entrySet().iterator().next();
    try {
      return Replies.object(
          "value", print(function.overload(chosen.getKey()).call(chosen.getValue())));
    } catch (CallException e) {
      throw new RemoteException(RemoteException.INTERNAL_ERROR, String.valueOf(e.getMessage()));
    }
  }

  private static int[] candidates(DynamicFunction function, @Nullable Object overload) {
    int count = function.signatures().size();
    if (overload == null) {
      return IntStream.range(0, count).toArray();
    } else if (overload instanceof Long index && index >= 0 && index < count) {
      return new int[] {index.intValue()};
    }
    throw Params.invalid(
        "\"overload\" must be the position of a signature, from 0 to " + (count - 1) + ".");
  }

  private ArgumentList read(Signature signature, List<?> json) {
    if (json.size() != signature.arguments().size()) {
      throw Params.invalid(
          "it takes " + signature.arguments().size() + " arguments, not " + json.size());
    }
    ArgumentList arguments = new ArgumentList();
    for (int i = 0; i < json.size(); i++) {
      arguments.add(
          wire.read(
              signature.arguments().get(i).type(), json.get(i), RemoteException.INVALID_PARAMS));
    }
    return arguments;
  }

  private @Nullable Object print(Return result) {
    ReflectType<?> type = result.signature().returns().type();
    Object value = result.value();
    if (type == null || value == null) {
      return null;
    }
    // An interface has no shape of its own, but the value's class may have one.
    Optional<? extends ReflectType<?>> own =
        type.kind() == Kind.OPAQUE
            ? wire.world().typeRegistry().find(value.getClass())
            : Optional.empty();
    try {
      return wire.write(own.isPresent() ? own.get() : type, value, RemoteException.INTERNAL_ERROR);
    } catch (RemoteException e) {
      throw new RemoteException(
          e.code(), "The function ran, but its result is lost. " + e.getMessage());
    }
  }

  private Object describe(Signature signature) {
    List<Object> arguments = new ArrayList<>();
    for (ArgumentInfo argument : signature.arguments()) {
      arguments.add(
          Replies.object(
              "name",
              argument.name(),
              "type",
              wire.pathOf(argument.type()),
              "docs",
              argument.docs()));
    }
    ReflectType<?> result = signature.returns().type();
    Object returns =
        result == null
            ? null
            : Replies.object("type", wire.pathOf(result), "docs", signature.returns().docs());
    return Replies.object("arguments", arguments, "returns", returns, "docs", signature.docs());
  }

  private FunctionRegistry registry() {
    if (registry == null) {
      registry = FunctionRegistry.discover(loader);
    }
    return registry;
  }
}
