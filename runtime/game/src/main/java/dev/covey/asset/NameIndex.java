package dev.covey.asset;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;

/** The paths of files that have no file system to answer questions about folders and case. */
final class NameIndex {
  private final NavigableSet<String> paths = new ConcurrentSkipListSet<>();
  private final NavigableMap<String, String> byFoldedPath = new ConcurrentSkipListMap<>();

  void add(String path) {
    paths.add(path);
    byFoldedPath.put(SourcePaths.fold(path), path);
  }

  void remove(String path) {
    paths.remove(path);
    byFoldedPath.remove(SourcePaths.fold(path), path);
  }

  SortedSet<String> below(String folder) {
    String prefix = SourcePaths.prefix(folder);
    return paths.subSet(prefix, prefix + Character.MAX_VALUE);
  }

  boolean hasFolder(String folder) {
    return !below(folder).isEmpty();
  }

  @Nullable String similar(String path) {
    String similar = byFoldedPath.get(SourcePaths.fold(path));
    return path.equals(similar) ? null : similar;
  }

  @Nullable String similarFolder(String folder) {
    String prefix = SourcePaths.fold(folder) + '/';
    Map.Entry<String, String> first = byFoldedPath.ceilingEntry(prefix);
    if (first == null || !first.getKey().startsWith(prefix)) {
      return null;
    }
    int depth = folder.split("/", -1).length;
    return String.join("/", List.of(first.getValue().split("/", -1)).subList(0, depth));
  }
}
