package dev.covey.scene.internal.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Bevy's form has no place for the versions of types, so comments at the top of an export hold
 * them. Without these, reading it back would migrate current values.
 */
final class VersionComments {
  private static final Pattern COMMENT =
      Pattern.compile("// covey: version ([1-9][0-9]{0,8}) of (.+)");

  private VersionComments() {}

  static void write(Map<String, Integer> versions, OutputStream out) {
    for (Map.Entry<String, Integer> each : versions.entrySet()) {
      String comment = "// covey: version " + each.getValue() + " of " + each.getKey();
      // A path with a line break does not match, and so cannot end its comment.
      if (each.getValue() > 1 && COMMENT.matcher(comment).matches()) {
        try {
          out.write((comment + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }

  static Map<String, Integer> read(byte[] text) {
    Map<String, Integer> versions = new HashMap<>();
    new BufferedReader(new InputStreamReader(new ByteArrayInputStream(text), charsetOf(text)))
        .lines()
        .map(line -> line.replace("\uFEFF", "").strip())
        .takeWhile(line -> !line.startsWith("("))
        .map(COMMENT::matcher)
        .filter(Matcher::matches)
        .forEach(match -> versions.put(match.group(2), Integer.valueOf(match.group(1))));
    return versions;
  }

  private static Charset charsetOf(byte[] text) {
    if (text[0] == 0 || text[0] == (byte) 0xFE) {
      return StandardCharsets.UTF_16BE;
    }
    return text[1] == 0 || text[1] == (byte) 0xFE
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }
}
