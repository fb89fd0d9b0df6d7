package dev.covey.remote.internal.rpc;

import dev.covey.remote.internal.BevyVersion;
import dev.covey.remote.internal.Methods;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The method {@code rpc.discover}: an OpenRPC document with the version and the methods. */
public final class Discovery {
  private Discovery() {}

  public static void addTo(Methods methods, BevyVersion version, String address) {
    methods.addReading(
        "rpc.discover",
        params -> {
          Map<String, Object> document = object("openrpc", "1.3.2", "info", info(version));
          document.put(
              "methods",
              methods.names().stream()
                  .map(name -> object("name", name, "params", List.of()))
                  .toList());
          document.put("servers", List.of(object("name", "Server", "url", address)));
          return document;
        });
  }

  private static Map<String, Object> info(BevyVersion version) {
    return object("title", "Bevy Remote Protocol", "version", version.toString());
  }

  private static Map<String, Object> object(String key, Object value, String key2, Object value2) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put(key, value);
    members.put(key2, value2);
    return members;
  }
}
