package dev.covey.asset;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * A tree of files that assets are read from. Paths are relative to its root and use forward
 * slashes. Any thread may call any method.
 */
public interface AssetSource {
  /**
   * Opens a file, which the caller closes.
   *
   * @throws NoSuchFileException if it is missing; the reason points out a name that differs only in
   *     case
   */
  InputStream open(String path) throws IOException;

  /** Whether there is such a file. It is asked on every load, so it should be cheap. */
  default boolean exists(String path) {
    try {
      open(path).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * The paths, from the root, of all files below a folder, sorted. The root itself is {@code ""}.
   *
   * @throws NoSuchFileException if the folder is missing
   */
  List<String> list(String folder) throws IOException;

  /**
   * Reports the path of each file that is written, created or removed, on any thread, until the
   * result is closed. By default nothing is reported.
   */
  default Closeable watch(Consumer<String> changed) throws IOException {
    return () -> {};
  }

  /**
   * The files below a folder, which need not exist yet. Case matters on every system, and links are
   * followed only to places inside the folder.
   */
  static AssetSource folder(Path root) {
    return new FolderSource(root);
  }

  /** The resources below a prefix, as seen by this thread's context class loader. */
  static AssetSource classPath(String prefix) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return classPath(context == null ? ClassLoader.getSystemClassLoader() : context, prefix);
  }

  /** A class loader's resources below a prefix such as {@code "assets"}, in folders and in jars. */
  static AssetSource classPath(ClassLoader loader, String prefix) {
    return new ClassPathSource(loader, prefix);
  }

  /** The files of several sources, each read from the first source that has it. */
  static AssetSource firstOf(AssetSource... sources) {
    if (sources.length == 0) {
      throw new IllegalArgumentException("firstOf needs at least one source.");
    }
    return new LayeredSource(List.of(sources));
  }
}
