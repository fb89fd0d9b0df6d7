package dev.covey.remote;

import dev.covey.remote.internal.BevyVersion;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@link RemotePlugin} was told. Only a fresh copy is ever changed. */
final class Settings {
  final Set<String> origins = new HashSet<>();
  final Set<String> hosts = new HashSet<>();
  final List<Map.Entry<String, String>> headers = new ArrayList<>();
  final Map<RemoteLimit, Integer> limits = new EnumMap<>(RemoteLimit.class);
  final List<RemoteMethod> methods = new ArrayList<>();

  // The JVM's own choice of loopback may be ::1, where Bevy's tools do not look.
  @SuppressWarnings("AddressSelection")
  InetAddress address = new InetSocketAddress("127.0.0.1", 0).getAddress();

  int port = RemotePlugin.DEFAULT_PORT;
  @Nullable String token;
  BevyVersion version = BevyVersion.DEFAULT;
  boolean readOnly;

  Settings copy() {
    Settings copy = new Settings();
    copy.origins.addAll(origins);
    copy.hosts.addAll(hosts);
    copy.headers.addAll(headers);
    copy.limits.putAll(limits);
    copy.methods.addAll(methods);
    copy.address = address;
    copy.port = port;
    copy.token = token;
    copy.version = version;
    copy.readOnly = readOnly;
    return copy;
  }
}
