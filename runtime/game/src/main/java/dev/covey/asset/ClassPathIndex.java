package dev.covey.asset;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.zip.ZipException;

/** Finds the folders and the jar entries that a class loader has below a prefix. */
final class ClassPathIndex {
  private final String prefix;
  private final Set<Path> seen = new HashSet<>();
  private final List<AssetSource> folders = new ArrayList<>();
  private final NameIndex packed = new NameIndex();

  ClassPathIndex(ClassLoader loader, String prefix) throws IOException {
    this.prefix = prefix;
    for (URL url : Collections.list(loader.getResources(prefix))) {
      if (url.getProtocol().equals("file")) {
        addFolder(toPath(url));
      } else {
        addJarOf(url);
      }
    }
    // A jar need not have entries for its folders, and then the prefix does not find it.
    for (URL url : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
      addJarOf(url);
    }
    for (ClassLoader at = loader; at != null; at = at.getParent()) {
      if (at instanceof URLClassLoader withUrls) {
        for (URL url : withUrls.getURLs()) {
          if (url.getProtocol().equals("file")) {
            addRoot(toPath(url));
          }
        }
      }
    }
  }

  List<AssetSource> folders() {
    return folders;
  }

  NameIndex packed() {
    return packed;
  }

  private void addRoot(Path root) throws IOException {
    if (Files.isDirectory(root)) {
      addFolder(root.resolve(prefix));
    } else if (Files.isRegularFile(root) && seen.add(root)) {
      try (JarFile jar = new JarFile(root.toFile())) {
        addEntries(jar);
      } catch (ZipException notAJar) {
        // The class loader passes over it too.
      }
    }
  }

  private void addFolder(Path folder) {
    if (seen.add(folder)) {
      folders.add(new FolderSource(folder));
    }
  }

  private void addJarOf(URL url) throws IOException {
    if (url.getProtocol().equals("jar") && url.openConnection() instanceof JarURLConnection in) {
      if (in.getJarFileURL().getProtocol().equals("file")) {
        addRoot(toPath(in.getJarFileURL()));
      } else {
        // The connection's cache owns this jar, so it stays open.
        addEntries(in.getJarFile());
      }
    }
  }

  private void addEntries(JarFile jar) {
    jar.stream()
        .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(prefix))
        .map(entry -> entry.getName().substring(prefix.length()))
        .filter(name -> SourcePaths.isInsideRoot(SourcePaths.normalise(name)))
        .forEach(packed::add);
  }

  private static Path toPath(URL url) {
    try {
      return Path.of(url.toURI());
    } catch (URISyntaxException | IllegalArgumentException notEscaped) {
      return new File(url.getPath()).toPath();
    }
  }
}
