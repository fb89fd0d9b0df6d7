package dev.covey.remote.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the inspector's files from the jar. */
final class Pages {
  private static final String FOLDER = "/dev/covey/remote/inspector";
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
          + " img-src 'self' data:; frame-ancestors 'none'";

  /** With no dot but the extension's, no path leads out of the folder. */
  private static final Pattern FILE = Pattern.compile("/[\\w-][\\w/-]{0,200}\\.([a-z]+)");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "svg", "image/svg+xml");

  private Pages() {}

  static void serve(String path, Response response) throws IOException {
    Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
    String type = file.matches() ? TYPES.get(file.group(1)) : null;
    response.header("Content-Security-Policy", POLICY);
    try (InputStream in =
        type == null ? null : Pages.class.getResourceAsStream(FOLDER + file.group())) {
      if (type == null || in == null) {
        response.send(404, "text/plain", "There is no such file. The inspector is at /.\n");
      } else {
        response.send(200, type, in.readAllBytes());
      }
    }
  }
}
