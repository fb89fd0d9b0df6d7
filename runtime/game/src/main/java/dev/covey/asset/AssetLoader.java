package dev.covey.asset;

import java.io.InputStream;
import java.util.List;

/**
 * Turns the bytes of a file into an asset. It runs on a background thread, and on several at once.
 * Whatever it throws makes the load fail.
 *
 * @param <T> the asset's type; {@code Object} if it depends on the file
 */
public interface AssetLoader<T> {
  /** The class of the assets. */
  Class<T> type();

  /**
   * The endings of the files that it reads, without the first dot: {@code png}, {@code scn.ron}.
   */
  List<String> extensions();

  /** Reads the asset. The server closes the stream. */
  T load(InputStream in, LoadContext context) throws Exception;
}
