package dev.covey.asset;

import dev.covey.annotation.Reflect;

/**
 * Where an asset comes from, written {@code source://path#label}.
 *
 * @param source the name of the source; empty for the default one
 * @param path the file within the source, with forward slashes and without needless {@code .} and
 *     {@code ..}
 * @param label the part of the file that is meant; empty for the whole file
 */
@Reflect
public record AssetPath(String source, String path, String label) {
  private static final String SOURCE_END = "://";

  /**
   * Normalises the path.
   *
   * @throws IllegalArgumentException if the source has {@code ://} in it, or the label {@code #}
   */
  @SuppressWarnings("COVEY040") // What is normalised stays as it is.
  public AssetPath {
    if (source.contains(SOURCE_END)) {
      throw new IllegalArgumentException(
          "The source name \"" + source + "\" has \"://\" in it. Give the name alone.");
    }
    if (label.indexOf('#') >= 0) {
      throw new IllegalArgumentException(
          "The label \"" + label + "\" has '#' in it, which starts a label. Leave it out.");
    }
    path = SourcePaths.normalise(path);
  }

  /**
   * Splits at the first {@code ://} and the last {@code #}. Any text is accepted; to name a file
   * that has {@code #} in its name, end with another {@code #}.
   */
  public static AssetPath parse(String text) {
    int sourceEnd = text.indexOf(SOURCE_END);
    return sourceEnd < 0
        ? within("", "", text)
        : within(text.substring(0, sourceEnd), "", text.substring(sourceEnd + SOURCE_END.length()));
  }

  private static AssetPath within(String source, String folder, String text) {
    int hash = text.lastIndexOf('#');
    return hash < 0
        ? new AssetPath(source, folder + text, "")
        : new AssetPath(source, folder + text.substring(0, hash), text.substring(hash + 1));
  }

  /** False if the path is absolute, climbs above the root, or has a drive letter or a NUL. */
  public boolean isInsideRoot() {
    return SourcePaths.isInsideRoot(path);
  }

  /**
   * What a reference written in this file means: {@code #label} is a part of this file, {@code
   * /path} starts at this source's root, {@code source://path} stands alone, and anything else
   * starts at this file's folder.
   */
  public AssetPath resolve(String relative) {
    if (relative.contains(SOURCE_END)) {
      return parse(relative);
    }
    if (relative.isEmpty()) {
      return file();
    }
    if (relative.lastIndexOf('#') == 0) {
      return withLabel(relative.substring(1));
    }
    if (relative.startsWith("/") || relative.startsWith("\\")) {
      return within(source, "", relative.substring(1));
    }
    // A drive letter stays in front, where it is refused, instead of becoming a folder's name.
    String folder =
        SourcePaths.hasDrive(relative) ? "" : path.substring(0, path.lastIndexOf('/') + 1);
    return within(source, folder, relative);
  }

  /** The part of the same file that has this label. */
  public AssetPath withLabel(String label) {
    return new AssetPath(source, path, label);
  }

  /** The whole file, without a label. */
  public AssetPath file() {
    return label.isEmpty() ? this : withLabel("");
  }

  /** The last name of the path, with its extensions. */
  public String fileName() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The text that {@link #parse} reads back. */
  @Override
  public String toString() {
    String rest = label.isEmpty() && path.indexOf('#') < 0 ? path : path + '#' + label;
    return source.isEmpty() && !rest.contains(SOURCE_END) ? rest : source + SOURCE_END + rest;
  }
}
