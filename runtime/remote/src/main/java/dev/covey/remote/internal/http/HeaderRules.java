package dev.covey.remote.internal.http;

import dev.covey.remote.internal.Trees;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks the settings that end up in headers, or are compared with them. */
public final class HeaderRules {
  private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
  private static final Pattern VALUE = Pattern.compile("[\\t -~]*");
  private static final Pattern TOKEN = Pattern.compile("[!-~]+");
  private static final Pattern HOST = Pattern.compile("[\\w.-]+");
  private static final Pattern ORIGIN =
      Pattern.compile("[a-z][a-z0-9+.-]*://([\\w.-]+|\\[[0-9a-f:.]+])(:\\d{1,5})?");
  private static final Set<String> RESERVED =
      Set.of("connection", "content-length", "content-type", "transfer-encoding");

  private HeaderRules() {}

  public static void checkHeader(String name, String value) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          Trees.print(name) + " is not a header name. Use letters, digits and hyphens.");
    }
    if (!VALUE.matcher(value).matches()) {
      throw new IllegalArgumentException(
          "The header "
              + name
              + " has a line break or other special character in its value."
              + " Use printable ASCII.");
    }
    if (name.equalsIgnoreCase("Access-Control-Allow-Origin")) {
      throw new IllegalArgumentException(
          "The server sets " + name + " for the origins that it allows. Use withAllowedOrigin.");
    }
    if (RESERVED.contains(name.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException("The server sets " + name + " itself. Leave it out.");
    }
  }

  public static void checkToken(String token) {
    if (!TOKEN.matcher(token).matches()) {
      throw new IllegalArgumentException(
          "The token is empty or has a space or special character. Use printable ASCII.");
    }
  }

  /** The origin as a browser would send it. */
  public static String origin(String origin) {
    String normal = origin.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
    if (!ORIGIN.matcher(normal).matches()) {
      throw new IllegalArgumentException(
          Trees.print(origin)
              + " is not one origin. Give a scheme, a host and perhaps a port,"
              + " such as http://localhost:5173.");
    }
    return normal.replaceFirst(normal.startsWith("https:") ? ":443$" : ":80$", "");
  }

  public static String hostName(String name) {
    if (!HOST.matcher(name).matches()) {
      throw new IllegalArgumentException(
          Trees.print(name)
              + " is not a host name. Give one with no scheme or port,"
              + " such as devkit.local.");
    }
    return name.toLowerCase(Locale.ROOT);
  }
}
