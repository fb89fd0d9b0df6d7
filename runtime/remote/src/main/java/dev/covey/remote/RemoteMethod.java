package dev.covey.remote;

import dev.covey.ecs.SystemDescriptor;
import dev.covey.reflect.TypeKey;
import dev.covey.remote.internal.Methods;
import dev.covey.remote.internal.rpc.Dispatcher;
import dev.covey.remote.internal.wire.Wire;

/**
 * A system that clients can call, for {@link RemotePlugin#withMethod}. The request's {@code params}
 * become the system's {@code @In} parameter, and its result is the reply. Both types are reflected,
 * or {@code Void} for none. A system chooses its error by throwing {@link RemoteException}.
 *
 * <p>A method counts as changing the app unless it is declared {@link #readOnly}.
 */
public final class RemoteMethod {
  private static final String WATCH = "+watch";

  private final String name;
  private final SystemMethod<?, ?> system;
  private final boolean writes;

  private RemoteMethod(String name, SystemMethod<?, ?> system, boolean writes) {
    this.name = name;
    this.system = system;
    this.writes = writes;
  }

  /** A method that answers once. All calls share one copy of the system, with its locals. */
  public static <I, O> RemoteMethod of(
      String name, SystemDescriptor<I, O> system, Class<I> params, Class<O> result) {
    return of(name, system, TypeKey.of(params), TypeKey.of(result));
  }

  /** As {@link #of(String, SystemDescriptor, Class, Class)}, for generic types. */
  public static <I, O> RemoteMethod of(
      String name, SystemDescriptor<I, O> system, TypeKey<I> params, TypeKey<O> result) {
    return create(name, false, new SystemMethod<>(system, params, result));
  }

  /**
   * A method that streams events, whose name has {@code +watch} in it. Each stream runs its own
   * copy of the system once a frame. A result that is null or an empty {@code Optional} is no
   * event.
   */
  public static <I, O> RemoteMethod watching(
      String name, SystemDescriptor<I, O> system, Class<I> params, Class<O> event) {
    return watching(name, system, TypeKey.of(params), TypeKey.of(event));
  }

  /** As {@link #watching(String, SystemDescriptor, Class, Class)}, for generic types. */
  public static <I, O> RemoteMethod watching(
      String name, SystemDescriptor<I, O> system, TypeKey<I> params, TypeKey<O> event) {
    return create(name, true, new SystemMethod<>(system, params, event));
  }

  /** This method, with your promise that it changes nothing, so that a read-only server runs it. */
  public RemoteMethod readOnly() {
    return new RemoteMethod(name, system, false);
  }

  void addTo(Methods methods, Wire wire, boolean serverIsReadOnly) {
    if (name.contains(WATCH)) {
      Methods.Watcher watcher = system.asWatcher(name, wire);
      methods.addWatch(
          name,
          params -> {
            if (writes && serverIsReadOnly) {
              throw Dispatcher.refuseChange(name);
            }
            return watcher.open(params);
          });
    } else if (writes) {
      methods.addWriting(name, system.asCall(name, wire));
    } else {
      methods.addReading(name, system.asCall(name, wire));
    }
  }

  private static RemoteMethod create(String name, boolean watches, SystemMethod<?, ?> system) {
    if (name.isBlank() || name.startsWith("rpc.")) {
      throw new IllegalArgumentException(
          "\""
              + name
              + "\" cannot name a remote method. Give a name that does not begin with rpc.");
    }
    if (name.contains(WATCH) != watches) {
      throw new IllegalArgumentException(
          "Clients know a stream by +watch in its name. Rename "
              + name
              + ", or make it with RemoteMethod."
              + (watches ? "of." : "watching."));
    }
    return new RemoteMethod(name, system, true);
  }
}
