package dev.covey.remote;

import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.SystemId;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import dev.covey.remote.internal.Methods;
import dev.covey.remote.internal.wire.Wire;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a system as a remote method, with its input and result as JSON. */
record SystemMethod<I, O>(SystemDescriptor<I, O> system, TypeKey<I> params, TypeKey<O> result) {
  SystemMethod {
    Objects.requireNonNull(system, "system");
  }

  Methods.Call asCall(String name, Wire wire) {
    Types types = typesIn(wire, name);
    return new Methods.Call() {
      // Bound at the first call, when the other plugins have set the world up.
      private @Nullable SystemId<I, O> id;

      @Override
      public @Nullable Object answer(@Nullable Object json) {
        Object input = types.read(json);
        if (id == null) {
          id = wire.world().systems().register(system);
        }
        return types.write(run(wire, id, input));
      }
    };
  }

  Methods.Watcher asWatcher(String name, Wire wire) {
    Types types = typesIn(wire, name);
    return json -> {
      Object input = types.read(json);
      SystemId<I, O> id = wire.world().systems().register(system);
      return new Methods.Watch() {
        @Override
        public @Nullable Object poll() {
          Object event = run(wire, id, input);
          return Optional.empty().equals(event) ? null : types.write(event);
        }

        @Override
        public void close() {
          wire.world().systems().unregister(id);
        }
      };
    };
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The input is of the type I, and null for Void.
  private @Nullable Object run(Wire wire, SystemId<I, O> id, @Nullable Object input) {
    return wire.world().systems().run(id, (I) input);
  }

  private Types typesIn(Wire wire, String name) {
    return new Types(wire, reflected(params, wire, name), reflected(result, wire, name));
  }

  private static @Nullable ReflectType<?> reflected(TypeKey<?> key, Wire wire, String name) {
    if (key.rawType() == Void.class || key.rawType() == void.class) {
      return null;
    }
    return wire.world()
        .typeRegistry()
        .find(key)
        .orElseThrow(() ->
            new IllegalArgumentException(
                "The remote method "
                    + name
                    + " uses "
                    + key
                    + ", which is not reflected. Add @Reflect to it."));
  }

  /** The types of the input and the result; null for none. */
  private record Types(Wire wire, @Nullable ReflectType<?> input, @Nullable ReflectType<?> output) {
    @Nullable Object read(@Nullable Object json) {
      return input == null ? null : wire.read(input, json, RemoteException.INVALID_PARAMS);
    }

    @Nullable Object write(@Nullable Object value) {
      return output == null || value == null
          ? null
          : wire.write(output, value, RemoteException.INTERNAL_ERROR);
    }
  }
}
