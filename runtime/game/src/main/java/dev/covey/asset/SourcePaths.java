package dev.covey.asset;

import java.nio.file.AccessDeniedException;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Pattern;

/** The rules for paths within a source, which are the same on every system. */
final class SourcePaths {
  private static final Pattern SYSTEM_LITTER =
      Pattern.compile(
          "(?i)(^|/)(\\._[^/]*|\\.DS_Store|__MACOSX|\\.AppleDouble|\\.Trash(es|-\\d+)|\\.Spotlight-V100"
              + "|\\.fseventsd|(eh)?thumbs\\.db|desktop\\.ini|\\$RECYCLE\\.BIN|System Volume Information)(/|$)");

  private SourcePaths() {}

  static String normalise(String path) {
    String slashed = path.replace('\\', '/');
    Deque<String> names = new ArrayDeque<>();
    for (String name : slashed.split("/", -1)) {
      if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
        names.removeLast();
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.addLast(name);
      }
    }
    return (slashed.startsWith("/") ? "/" : "") + String.join("/", names);
  }

  static boolean isInsideRoot(String normalised) {
    return !normalised.startsWith("/")
        && !normalised.equals("..")
        && !normalised.startsWith("../")
        && !hasDrive(normalised)
        && normalised.indexOf('\0') < 0;
  }

  static boolean hasDrive(String path) {
    return path.length() >= 2 && path.charAt(1) == ':' && Character.isLetter(path.charAt(0));
  }

  /** The normalised path, if it stays inside the root. */
  static String checked(String path) throws AccessDeniedException {
    String normalised = normalise(path);
    if (!isInsideRoot(normalised)) {
      throw new AccessDeniedException(
          path, null, "the path leaves the source's root; use one relative to the root");
    }
    return normalised;
  }

  /** What the paths of all files below a normalised folder start with. */
  static String prefix(String folder) {
    return folder.isEmpty() ? "" : folder + '/';
  }

  /** The same for all names that differ only in case. */
  static String fold(String name) {
    return composed(name).toLowerCase(Locale.ROOT);
  }

  /** Some file systems store an accent apart from its letter. */
  static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Whether an operating system left this file, or a folder on its path, for its own use. */
  static boolean isSystemLitter(String path) {
    return SYSTEM_LITTER.matcher(path).find();
  }
}
