package dev.covey.remote.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The version of Bevy whose type paths and entity numbers a server presents. */
public record BevyVersion(int minor, int patch) {
  public static final BevyVersion DEFAULT = new BevyVersion(19, 1);

  private static final Pattern FORM = Pattern.compile("0\\.(1[5-9])(?:\\.([0-9]{1,4}))?");

  /** Without a patch number, it takes that of the release whose protocol Covey follows. */
  public static BevyVersion parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "Covey cannot speak as Bevy \""
              + text
              + "\". Give 0.15 to 0.19, such as 0.16 or 0.16.1.");
    }
    int minor = Integer.parseInt(parts.group(1));
    int followed = minor == 15 || minor == 17 ? 3 : 1;
    return new BevyVersion(
        minor, parts.group(2) == null ? followed : Integer.parseInt(parts.group(2)));
  }

  @Override
  public String toString() {
    return "0." + minor + "." + patch;
  }
}
