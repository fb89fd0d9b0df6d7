package dev.covey.asset;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a class loader's resources. Those in folders are read by the rules for folders. */
final class ClassPathSource implements AssetSource {
  private final ClassLoader loader;
  private final String prefix;
  private @Nullable ClassPathIndex index;

  ClassPathSource(ClassLoader loader, String prefix) {
    String folder = SourcePaths.normalise("./" + prefix);
    if (!SourcePaths.isInsideRoot(folder)) {
      throw new IllegalArgumentException(
          "\"" + prefix + "\" is outside the class path. Give a prefix such as \"assets\".");
    }
    this.loader = loader;
    this.prefix = SourcePaths.prefix(folder);
  }

  private synchronized ClassPathIndex index() throws IOException {
    if (index == null) {
      index = new ClassPathIndex(loader, prefix);
    }
    return index;
  }

  @Override
  public InputStream open(String path) throws IOException {
    String name = SourcePaths.checked(path);
    URL url = loader.getResource(prefix + name);
    if (url != null && !url.getProtocol().equals("file")) {
      if (name.isEmpty() || index().packed().hasFolder(name)) {
        throw new FileSystemException(path, null, "a folder, not a file");
      }
      InputStream stream = loader.getResourceAsStream(prefix + name);
      if (stream != null) {
        return stream;
      }
    }
    MissingFileException miss =
        new MissingFileException(name, toString(), index().packed().similar(name));
    for (AssetSource folder : index().folders()) {
      try {
        return folder.open(name);
      } catch (MissingFileException e) {
        miss = e.hasHint() ? e : miss;
      }
    }
    throw miss;
  }

  @Override
  public boolean exists(String path) {
    String name = SourcePaths.normalise(path);
    return SourcePaths.isInsideRoot(name)
        && loader.getResource(prefix + name) != null
        && AssetSource.super.exists(name);
  }

  @Override
  public List<String> list(String folder) throws IOException {
    String name = SourcePaths.checked(folder);
    NameIndex packed = index().packed();
    SortedSet<String> files = new TreeSet<>(packed.below(name));
    boolean found = !files.isEmpty();
    MissingFileException miss =
        new MissingFileException(name, toString(), packed.similarFolder(name));
    for (AssetSource source : index().folders()) {
      try {
        files.addAll(source.list(name));
        found = true;
      } catch (MissingFileException e) {
        miss = e.hasHint() ? e : miss;
      }
    }
    if (!found) {
      throw miss;
    }
    return List.copyOf(files);
  }

  @Override
  public Closeable watch(Consumer<String> changed) throws IOException {
    return new LayeredSource(index().folders()).watch(changed);
  }

  @Override
  public String toString() {
    return "the class path below /" + prefix;
  }
}
