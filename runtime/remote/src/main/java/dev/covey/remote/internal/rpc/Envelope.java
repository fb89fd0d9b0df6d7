package dev.covey.remote.internal.rpc;

import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.BevyVersion;
import dev.covey.remote.internal.Trees;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads requests and writes replies as one version of Bevy does. */
public final class Envelope {
  private static final Set<String> KEYS = Set.of("jsonrpc", "method", "id", "params");

  /** From 0.19, unknown keys are refused, and a reply has an id only if its request had one. */
  private final boolean strict;

  public Envelope(BevyVersion version) {
    strict = version.minor() >= 19;
  }

  Request read(@Nullable Object message) {
    if (!(message instanceof Map<?, ?> members)) {
      throw invalid(
          "A request is an object, such as {\"jsonrpc\":\"2.0\",\"method\":\"rpc.discover\"}.");
    }
    if (!"2.0".equals(members.get("jsonrpc"))) {
      throw invalid("A request needs \"jsonrpc\":\"2.0\".");
    }
    if (!(members.get("method") instanceof String method)) {
      throw invalid("A request needs a \"method\" that is a string.");
    }
    for (Object key : members.keySet()) {
      if (strict && !KEYS.contains(key)) {
        throw invalid(
            "The request has the key \"" + key + "\". Use only jsonrpc, method, id and params.");
      }
    }
    return new Request(method, members.get("params"));
  }

  /** The reply to a message, which need not be a sound request. */
  String reply(@Nullable Object message, Outcome outcome) {
    try {
      return print(message, outcome);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return print(message, Outcome.failed(e));
    }
  }

  private String print(@Nullable Object message, Outcome outcome) {
    Map<String, @Nullable Object> reply = new LinkedHashMap<>();
    reply.put("jsonrpc", "2.0");
    if (message instanceof Map<?, ?> members && members.containsKey("id")) {
      reply.put("id", members.get("id"));
    } else if (!strict) {
      reply.put("id", null);
    }
    RemoteException error = outcome.error();
    if (error == null) {
      reply.put("result", outcome.result());
    } else {
      String text = String.valueOf(error.getMessage());
      reply.put(
          "error", new TreeMap<String, Object>(Map.of("code", error.code(), "message", text)));
    }
    return Trees.print(reply);
  }

  private static RemoteException invalid(String message) {
    return new RemoteException(RemoteException.INVALID_REQUEST, message);
  }
}
