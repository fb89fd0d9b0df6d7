package dev.covey.asset;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the files below a folder on disk. */
final class FolderSource implements AssetSource {
  private record Listing(FileTime modified, Map<String, String> byFoldedName) {}

  private final Path root;

  /** Kept so that many misses in a large folder read it once. Only hints come from here. */
  private final Map<Path, Listing> listings = new ConcurrentHashMap<>();

  FolderSource(Path root) {
    this.root = root.toAbsolutePath();
  }

  @Override
  public InputStream open(String path) throws IOException {
    Path file = locateOrExplain(SourcePaths.checked(path));
    // Opening a pipe would wait for ever.
    if (!Files.isRegularFile(file)) {
      throw new FileSystemException(
          path, null, Files.isDirectory(file) ? "a folder, not a file" : "not a regular file");
    }
    return Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS);
  }

  @Override
  public boolean exists(String path) {
    try {
      String name = SourcePaths.checked(path);
      return root.resolve(name).toFile().isFile() && locate(name) != null;
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  @Override
  public List<String> list(String folder) throws IOException {
    String name = SourcePaths.checked(folder);
    Path start = locateOrExplain(name);
    if (!Files.isDirectory(start)) {
      throw new FileSystemException(folder, null, "a file, not a folder");
    }
    List<String> files = new ArrayList<>();
    FolderWalk.walk(
        root.toRealPath(), start, name, (path, real) -> {}, (path, real) -> files.add(path));
    Collections.sort(files);
    return files;
  }

  @Override
  public Closeable watch(Consumer<String> changed) throws IOException {
    return FolderWatcher.start(root, changed);
  }

  private Path locateOrExplain(String path) throws IOException {
    try {
      Path found = locate(path);
      if (found == null) {
        throw new MissingFileException(path, toString(), similar(path));
      }
      return found;
    } catch (InvalidPathException e) {
      throw new IOException(
          path
              + ": this system cannot spell the name ("
              + e.getReason()
              + "). Names beyond ASCII need a UTF-8 locale, such as LC_ALL=C.UTF-8.",
          e);
    }
  }

  /** The real place of a path, or null if nothing is spelt exactly so. */
  private @Nullable Path locate(String path) throws IOException {
    if (!Files.isDirectory(root)) {
      return null;
    }
    Path realRoot = root.toRealPath();
    Path at = realRoot;
    for (String name : path.isEmpty() ? new String[0] : path.split("/", -1)) {
      Path next = at.resolve(name);
      if (Files.notExists(next) || !Files.isDirectory(at)) {
        return null;
      }
      Path real = next.toRealPath();
      if (!real.startsWith(realRoot)) {
        throw new AccessDeniedException(
            path, null, "a link leads out of " + this + "; add its target as a source of its own");
      }
      String stored =
          Files.isSymbolicLink(next) || !at.equals(real.getParent())
              ? storedLinkName(next)
              : String.valueOf(real.getFileName());
      if (!SourcePaths.composed(stored).equals(SourcePaths.composed(name))) {
        return null;
      }
      at = real;
    }
    return at;
  }

  private static String storedLinkName(Path link) throws IOException {
    return String.valueOf(link.toRealPath(LinkOption.NOFOLLOW_LINKS).getFileName());
  }

  /** The path of something that differs only in case. */
  private @Nullable String similar(String path) {
    try {
      Path realRoot = root.toRealPath();
      Path at = realRoot;
      StringJoiner found = new StringJoiner("/");
      for (String name : path.split("/", -1)) {
        String stored = listing(at).byFoldedName().get(SourcePaths.fold(name));
        if (stored == null) {
          return null;
        }
        at = at.resolve(stored).toRealPath();
        if (!at.startsWith(realRoot)) {
          return null;
        }
        found.add(stored);
      }
      return found.toString().equals(path) ? null : found.toString();
    } catch (IOException | DirectoryIteratorException | InvalidPathException e) {
      return null;
    }
  }

  private Listing listing(Path folder) throws IOException {
    FileTime modified = Files.getLastModifiedTime(folder);
    Listing known = listings.get(folder);
    if (known != null && known.modified().equals(modified)) {
      return known;
    }
    if (!Files.isDirectory(folder)) {
      throw new NotDirectoryException(folder.toString());
    }
    Map<String, String> names = new HashMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        names.put(SourcePaths.fold(name), name);
      }
    }
    Listing listing = new Listing(modified, names);
    listings.put(folder, listing);
    return listing;
  }

  @Override
  public String toString() {
    return "the folder " + root;
  }
}
