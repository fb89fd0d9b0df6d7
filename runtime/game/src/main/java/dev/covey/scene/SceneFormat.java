package dev.covey.scene;

import dev.covey.scene.internal.format.FormatVersion;
import java.nio.file.Path;
import java.util.Locale;

/** The forms in which a scene can be written. Reading tells them apart by their content. */
public enum SceneFormat {
  /** Covey's compact text. */
  RON,
  /** The same data as JSON. */
  JSON,
  /** The same data in columns of numbers, with a checksum. */
  BINARY,
  /**
   * The layout and the type paths of Bevy 0.19. Versions go in comments; defaults are not recorded.
   */
  BEVY;

  /**
   * The version of Covey's own formats that this release writes. Only a saved game with shared
   * values needs the next one.
   */
  public static final int VERSION = FormatVersion.CURRENT;

  /**
   * The format for a file's extension: {@code .ron}, {@code .json} or {@code .bin}.
   *
   * @throws IllegalArgumentException for any other
   */
  public static SceneFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "ron", "scn" -> RON;
      case "json" -> JSON;
      case "bin" -> BINARY;
      default ->
          throw new IllegalArgumentException(
              "The name "
                  + file
                  + " does not say which format to write. End it in .ron, .json or .bin.");
    };
  }
}
