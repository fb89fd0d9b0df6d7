package dev.covey.asset;

import dev.covey.annotation.Message;

/**
 * Something has happened to an asset. These messages are written in {@code PreUpdate} and {@code
 * PostUpdate}.
 *
 * @param <T> the asset's type
 */
@Message
public record AssetEvent<T>(Change change, AssetId<T> id) {
  /** What has happened. */
  public enum Change {
    /** It has its first value. */
    ADDED,
    /** Its value was replaced, or lent for writing. */
    MODIFIED,
    /** It and all that it needs, however deep, are loaded. */
    LOADED_WITH_DEPENDENCIES,
    /** No handle to it is left. */
    UNUSED,
    /** Its value is gone. */
    REMOVED
  }
}
