package dev.covey.remote.internal.http;

import com.sun.net.httpserver.Headers;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may talk to the server. A foreign page gives itself away by its Origin or, if it has
 * pointed its own name at this machine, by its Host.
 */
public final class Gate {
  private static final int SHORTEST_PUBLIC_TOKEN = 16;
  private static final String BEARER = "Bearer ";
  private static final Pattern HOST = Pattern.compile("([\\w.-]+|\\[[0-9a-f:.]+])(:\\d{1,5})?");
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1]");
  private static final Pattern NUMERIC = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[.*");

  private final boolean loopback;
  private final byte @Nullable [] token;
  private final Set<String> hosts;
  private final Set<String> origins;

  /** The gate of a server on this address, which it refuses if that would be open to all. */
  public Gate(InetAddress address, @Nullable String token, Set<String> hosts, Set<String> origins) {
    loopback = address.isLoopbackAddress();
    if (!loopback && (token == null || token.length() < SHORTEST_PUBLIC_TOKEN)) {
      throw new IllegalArgumentException(
          "Other machines can reach "
              + address.getHostAddress()
              + ", so the remote server needs a token of at least "
              + SHORTEST_PUBLIC_TOKEN
              + " characters. Give one to withToken, or listen on loopback.");
    }
    this.token = token == null ? null : token.getBytes(StandardCharsets.UTF_8);
    this.hosts = Set.copyOf(hosts);
    this.origins = Set.copyOf(origins);
  }

  /** Why the request's Host or Origin is refused, or null if they are fine. */
  @Nullable String objection(Headers request) {
    String host = single(request, "Host");
    if (!isOurs(host)) {
      return "The Host \""
          + host
          + "\" is not a name of this server. Use its IP address, or"
          + " allow the name with RemotePlugin.withAllowedHost.";
    }
    String origin = single(request, "Origin");
    if (request.containsKey("Origin")
        && !origin.equals("http://" + host)
        && !origins.contains(origin)) {
      return "Pages from \""
          + origin
          + "\" may not use this server. Allow them with"
          + " RemotePlugin.withAllowedOrigin.";
    }
    return null;
  }

  /** The request's origin, if it is another that a setting allows. */
  @Nullable String allowedOrigin(Headers request) {
    String origin = single(request, "Origin");
    return origins.contains(origin) ? origin : null;
  }

  boolean isAuthorized(Headers request) {
    if (token == null) {
      return true;
    }
    String given = request.getFirst("Authorization");
    if (given == null || !given.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      return false;
    }
    // The time that this takes depends only on the length of the first argument.
    return MessageDigest.isEqual(
        given.substring(BEARER.length()).strip().getBytes(StandardCharsets.UTF_8), token);
  }

  /** Any port will do, since a tunnel may change it. No one can rebind a numeric address. */
  private boolean isOurs(String host) {
    Matcher parts = HOST.matcher(host);
    if (!parts.matches()) {
      return false;
    }
    String name = parts.group(1);
    return LOOPBACK.matcher(name).matches()
        || hosts.contains(name)
        || (!loopback && NUMERIC.matcher(name).matches());
  }

  /** Repeated headers are joined, and so match nothing. */
  private static String single(Headers request, String name) {
    return String.join(", ", request.getOrDefault(name, List.of())).toLowerCase(Locale.ROOT);
  }
}
