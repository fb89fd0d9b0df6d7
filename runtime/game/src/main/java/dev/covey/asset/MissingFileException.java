package dev.covey.asset;

import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** A miss in a source, which may know of a name that differs only in case. */
final class MissingFileException extends NoSuchFileException {
  private static final long serialVersionUID = 1;

  private final boolean hasHint;

  MissingFileException(String path, String where, @Nullable String similar) {
    super(
        path,
        null,
        "not found in "
            + where
            + (similar == null ? "" : "; \"" + similar + "\" differs only in case"));
    hasHint = similar != null;
  }

  boolean hasHint() {
    return hasHint;
  }
}
