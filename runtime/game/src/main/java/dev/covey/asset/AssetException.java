package dev.covey.asset;

import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** An asset could not be loaded. The message names it, and the cause. */
public final class AssetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String asset;

  AssetException(Object asset, String problem, @Nullable Throwable cause) {
    super("The asset " + asset + " could not be loaded: " + problem, cause);
    this.asset = asset.toString();
  }

  static AssetException of(Object asset, Throwable cause) {
    String message = cause.getMessage();
    if (cause instanceof NoSuchFileException missing) {
      message =
          "there is no file "
              + missing.getFile()
              + (missing.getReason() == null ? "." : ": " + missing.getReason());
    } else if (message == null || cause instanceof Error) {
      message = cause.toString();
    }
    return new AssetException(asset, message, cause);
  }

  static AssetException wrongType(Object asset, Object value, Class<?> wanted) {
    return new AssetException(
        asset, "it is a " + value.getClass().getName() + ", and not a " + wanted.getName(), null);
  }

  /** The path of the asset that failed. */
  public String asset() {
    return asset;
  }
}
