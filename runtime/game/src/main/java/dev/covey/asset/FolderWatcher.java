package dev.covey.asset;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports each changed file below a folder, once the writes to it have paused. */
final class FolderWatcher implements Closeable {
  private static final System.Logger LOG = System.getLogger("dev.covey.asset");
  private static final long QUIET_MILLIS = 60;
  private static final long ROOT_CHECK_MILLIS = 250;

  private final Path root;
  private final Consumer<String> changed;
  private final WatchService service;

  /** Links give one folder several paths. */
  private final Map<WatchKey, Set<String>> folders = new HashMap<>();

  private final NavigableSet<String> files = new TreeSet<>();

  /** A link is remembered while its target is gone, as it is during a save by rename. */
  private final Map<String, Set<String>> linksByTarget = new HashMap<>();

  /** When each path was last touched, oldest first. */
  private final Map<String, Long> pending = new LinkedHashMap<>();

  private @Nullable WatchKey rootKey;
  private @Nullable Object rootIdentity;
  private volatile boolean closed;

  private FolderWatcher(Path root, Consumer<String> changed) throws IOException {
    this.root = root;
    this.changed = changed;
    service = root.getFileSystem().newWatchService();
  }

  static FolderWatcher start(Path root, Consumer<String> changed) throws IOException {
    FolderWatcher watcher = new FolderWatcher(root, changed);
    try {
      watcher.followRoot();
    } catch (IOException e) {
      watcher.close();
      throw e;
    }
    watcher.pending.clear();
    Thread thread = new Thread(watcher::run, "covey-asset-watcher");
    thread.setDaemon(true);
    thread.start();
    return watcher;
  }

  private void run() {
    while (!closed) {
      try {
        long wait = pending.isEmpty() ? ROOT_CHECK_MILLIS : QUIET_MILLIS / 2;
        WatchKey key = service.poll(wait, TimeUnit.MILLISECONDS);
        for (; key != null; key = service.poll()) {
          read(key);
        }
        followRoot();
        reportQuietFiles();
      } catch (ClosedWatchServiceException | InterruptedException e) {
        return;
      } catch (IOException | RuntimeException e) {
        LOG.log(System.Logger.Level.WARNING, "A change in " + root + " may have been missed", e);
      }
    }
  }

  /** The root may appear late, or be replaced, as by a clean build. */
  private void followRoot() throws IOException {
    boolean exists = Files.isDirectory(root);
    Object identity =
        exists ? Files.readAttributes(root, BasicFileAttributes.class).fileKey() : null;
    boolean current =
        rootKey == null ? !exists : rootKey.isValid() && Objects.equals(identity, rootIdentity);
    if (!current) {
      rootIdentity = identity;
      rescan();
    }
  }

  private void rescan() throws IOException {
    folders.keySet().forEach(WatchKey::cancel);
    folders.clear();
    rootKey = null;
    forget("");
    discover("");
  }

  private void read(WatchKey key) throws IOException {
    List<WatchEvent<?>> events = key.pollEvents();
    List<String> names = List.copyOf(folders.getOrDefault(key, Set.of()));
    if (!key.reset()) {
      folders.remove(key);
    }
    for (WatchEvent<?> event : events) {
      if (event.kind().equals(StandardWatchEventKinds.OVERFLOW)) {
        rescan();
        return;
      }
      for (String folder : names) {
        String path = SourcePaths.prefix(folder) + event.context();
        if (!event.kind().equals(StandardWatchEventKinds.ENTRY_MODIFY)) {
          forget(path);
          discover(path);
        } else if (files.contains(path)) {
          touch(path);
        }
      }
    }
  }

  /** Drops a file, or a folder with all that was in it. */
  private void forget(String path) {
    if (files.contains(path)) {
      forgetFile(path);
      return;
    }
    String prefix = SourcePaths.prefix(path);
    List.copyOf(files.subSet(prefix, prefix + Character.MAX_VALUE)).forEach(this::forgetFile);
  }

  private void forgetFile(String path) {
    files.remove(path);
    touch(path);
  }

  private void discover(String path) throws IOException {
    if (!Files.isDirectory(root)) {
      return;
    }
    Path realRoot = root.toRealPath();
    FolderWalk.walk(
        realRoot,
        realRoot.resolve(path),
        path,
        this::register,
        (file, real) -> {
          String target = SourcePaths.normalise(realRoot.relativize(real).toString());
          files.add(file);
          if (!target.equals(file)) {
            linksByTarget.computeIfAbsent(target, _ -> new HashSet<>()).add(file);
          }
          touch(file);
        });
  }

  private void register(String path, Path folder) throws IOException {
    WatchKey key =
        folder.register(
            service,
            StandardWatchEventKinds.ENTRY_CREATE,
            StandardWatchEventKinds.ENTRY_MODIFY,
            StandardWatchEventKinds.ENTRY_DELETE);
    folders.computeIfAbsent(key, _ -> new HashSet<>()).add(path);
    if (path.isEmpty()) {
      rootKey = key;
    }
  }

  private void touch(String path) {
    postpone(path);
    linksByTarget.getOrDefault(path, Set.of()).forEach(this::postpone);
  }

  private void postpone(String path) {
    pending.remove(path);
    pending.put(path, System.nanoTime());
  }

  private void reportQuietFiles() {
    long now = System.nanoTime();
    Iterator<Map.Entry<String, Long>> oldestFirst = pending.entrySet().iterator();
    while (oldestFirst.hasNext() && !closed) {
      Map.Entry<String, Long> entry = oldestFirst.next();
      if (now - entry.getValue() < TimeUnit.MILLISECONDS.toNanos(QUIET_MILLIS)) {
        return;
      }
      String path = entry.getKey();
      oldestFirst.remove();
      changed.accept(path);
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    service.close();
  }
}
