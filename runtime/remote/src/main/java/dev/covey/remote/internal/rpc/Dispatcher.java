package dev.covey.remote.internal.rpc;

import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.Methods;

/** Finds the method of a request and runs it, on the app's thread. */
public final class Dispatcher {
  private final Methods methods;
  private final boolean readOnly;

  public Dispatcher(Methods methods, boolean readOnly) {
    this.methods = methods;
    this.readOnly = readOnly;
  }

  /** The refusal of a read-only server. */
  public static RemoteException refuseChange(String method) {
    return new RemoteException(
        RemoteException.READ_ONLY,
        "The server is read-only, and "
            + method
            + " can change the app. Start the app without RemotePlugin.readOnly() to use it.");
  }

  Outcome call(Request request) {
    try {
      Methods.Plain method = methods.plain(request.method());
      if (method == null) {
        throw notFound(request);
      }
      if (readOnly && method.writes()) {
        throw refuseChange(request.method());
      }
      return Outcome.of(method.call().answer(request.params()));
    } catch (Throwable thrown) { // Whatever a method does, the app goes on.
      return Outcome.failed(thrown);
    }
  }

  Methods.Watch open(Request request) {
    Methods.Watcher watcher = methods.watcher(request.method());
    if (watcher == null) {
      throw notFound(request);
    }
    return watcher.open(request.params());
  }

  private static RemoteException notFound(Request request) {
    return new RemoteException(
        RemoteException.METHOD_NOT_FOUND,
        "Method `" + request.method() + "` not found. rpc.discover lists the methods.");
  }
}
