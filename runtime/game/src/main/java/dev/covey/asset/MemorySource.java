package dev.covey.asset;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Files held in memory, for tests and for generated content. Any thread may change them. */
public final class MemorySource implements AssetSource {
  private final Map<String, byte[]> files = new ConcurrentHashMap<>();
  private final NameIndex names = new NameIndex();
  private final Map<Object, Consumer<String>> watchers = new ConcurrentHashMap<>();

  /** Makes a source with no files. */
  public MemorySource() {}

  /** Adds or replaces a file with UTF-8 text, and tells the watchers. */
  public MemorySource put(String path, String text) {
    return put(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Adds or replaces a file with a copy of the bytes, and tells the watchers. */
  public MemorySource put(String path, byte[] bytes) {
    String name = SourcePaths.normalise(path);
    if (name.isEmpty() || !SourcePaths.isInsideRoot(name)) {
      throw new IllegalArgumentException(
          "\"" + path + "\" names no file inside the source. Give a path relative to its root.");
    }
    synchronized (names) {
      files.put(name, bytes.clone());
      names.add(name);
    }
    report(name);
    return this;
  }

  /** Removes a file and tells the watchers; false if there was none. */
  public boolean remove(String path) {
    String name = SourcePaths.normalise(path);
    synchronized (names) {
      if (files.remove(name) == null) {
        return false;
      }
      names.remove(name);
    }
    report(name);
    return true;
  }

  private void report(String path) {
    watchers.values().forEach(watcher -> watcher.accept(path));
  }

  @Override
  public InputStream open(String path) throws IOException {
    String name = SourcePaths.checked(path);
    byte[] bytes = files.get(name);
    if (bytes == null) {
      throw new MissingFileException(name, toString(), names.similar(name));
    }
    return new ByteArrayInputStream(bytes);
  }

  @Override
  public boolean exists(String path) {
    return files.containsKey(SourcePaths.normalise(path));
  }

  @Override
  public List<String> list(String folder) throws IOException {
    String name = SourcePaths.checked(folder);
    List<String> below = List.copyOf(names.below(name));
    if (below.isEmpty() && !name.isEmpty()) {
      throw new MissingFileException(name, toString(), names.similarFolder(name));
    }
    return below;
  }

  @Override
  public Closeable watch(Consumer<String> changed) {
    Object key = new Object();
    watchers.put(key, changed);
    return () -> watchers.remove(key);
  }

  @Override
  public String toString() {
    return "memory";
  }
}
