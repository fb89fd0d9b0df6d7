package dev.covey.asset;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Visits what is below a folder, following only links that stay inside a root and do not loop. */
final class FolderWalk {
  /** Receives an entry's path within the source, and where it really is. */
  interface Visitor {
    void visit(String path, Path real) throws IOException;
  }

  private final Path realRoot;
  private final Visitor folders;
  private final Visitor files;
  private final Set<Path> ancestors = new HashSet<>();

  private FolderWalk(Path realRoot, Visitor folders, Visitor files) {
    this.realRoot = realRoot;
    this.folders = folders;
    this.files = files;
  }

  /** Visits a file, or a folder and then what is in it. */
  static void walk(Path realRoot, Path start, String path, Visitor folders, Visitor files)
      throws IOException {
    FolderWalk walk = new FolderWalk(realRoot, folders, files);
    for (Path above = start.getParent(); above != null; above = above.getParent()) {
      walk.ancestors.add(above);
    }
    walk.visit(start, path);
  }

  private void visit(Path entry, String path) throws IOException {
    if (!Files.exists(entry)) {
      return;
    }
    try {
      Path real = entry.toRealPath();
      if (!real.startsWith(realRoot)) {
        return;
      }
      if (Files.isRegularFile(real)) {
        files.visit(path, real);
      } else if (Files.isDirectory(real) && ancestors.add(real)) {
        descend(real, path);
      }
    } catch (NoSuchFileException removedMeanwhile) {
      // It is no longer part of the tree.
    }
  }

  private void descend(Path folder, String path) throws IOException {
    try {
      folders.visit(path, folder);
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path child : entries) {
          visit(child, SourcePaths.prefix(path) + child.getFileName());
        }
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException("Cannot list " + folder, e);
    } finally {
      ancestors.remove(folder);
    }
  }
}
