package dev.covey.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AssetSourceTest {
  private static final List<String> FILES = List.of("Maps/deep/b c#%.txt", "Maps/one.txt", "a.txt");

  @TempDir Path temp;

  private static String read(AssetSource source, String path) throws IOException {
    try (InputStream in = source.open(path)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private Path write(String path, String text) throws IOException {
    Path file = temp.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private AssetSource folder() throws IOException {
    write("outside.txt", "outside");
    for (String file : FILES) {
      write("assets/" + file, file);
    }
    return AssetSource.folder(temp.resolve("assets"));
  }

  private static URLClassLoader loaderOf(Path root) throws IOException {
    return new URLClassLoader(new URL[] {root.toUri().toURL()}, null);
  }

  private static void assertHoldsTheFiles(AssetSource source) throws IOException {
    assertThat(source.list("")).isEqualTo(FILES);
    assertThat(source.list("Maps/")).isEqualTo(FILES.subList(0, 2));
    for (String file : FILES) {
      assertThat(read(source, file.replace('/', '\\'))).isEqualTo(file);
      assertThat(source.exists(file)).isTrue();
    }
    assertThat(List.of("Maps", "", "A.txt", "none", "a.txt/x", "../outside.txt"))
        .noneMatch(source::exists);
    assertThatThrownBy(() -> source.open("maps/ONE.txt"))
        .isInstanceOf(NoSuchFileException.class)
        .hasMessageContaining("\"Maps/one.txt\" differs only in case");
    assertThatThrownBy(() -> source.list("maps"))
        .isInstanceOf(NoSuchFileException.class)
        .hasMessageContaining("\"Maps\" differs only in case");
    assertThatThrownBy(() -> source.open("a.txt/x")).isInstanceOf(NoSuchFileException.class);
    assertThatThrownBy(() -> source.open("Maps")).isInstanceOf(IOException.class);
    assertThatThrownBy(() -> source.open("../outside.txt")).hasMessageContaining("leaves");
    assertThatThrownBy(() -> source.list("..")).hasMessageContaining("leaves");
  }

  @Test
  void readsAFolder() throws IOException {
    assertHoldsTheFiles(folder());
  }

  @Test
  void readsMemory() throws IOException {
    MemorySource source = new MemorySource();
    FILES.forEach(file -> source.put(file, file));
    assertHoldsTheFiles(source);
  }

  @Test
  void readsAFolderOnTheClassPath() throws IOException {
    folder();
    try (URLClassLoader loader = loaderOf(temp)) {
      assertHoldsTheFiles(AssetSource.classPath(loader, "/assets/"));
    }
  }

  @Test
  void readsJarsWithAndWithoutFolderEntries() throws IOException {
    for (List<String> folders : List.of(List.<String>of(), List.of("assets/", "assets/Maps/"))) {
      Path jar = temp.resolve("game " + folders.size() + ".jar");
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
        out.putNextEntry(new ZipEntry("outside.txt"));
        for (String folder : folders) {
          out.putNextEntry(new ZipEntry(folder));
        }
        for (String file : FILES) {
          out.putNextEntry(new ZipEntry("assets/" + file));
          out.write(file.getBytes(StandardCharsets.UTF_8));
        }
      }
      try (URLClassLoader loader = loaderOf(jar)) {
        assertHoldsTheFiles(AssetSource.classPath(loader, "assets"));
      }
    }
  }

  @Test
  void theFirstLayerWins() throws IOException {
    MemorySource patch = new MemorySource();
    AssetSource source =
        AssetSource.firstOf(AssetSource.folder(temp.resolve("absent")), patch, folder());
    assertHoldsTheFiles(source);
    List<String> changes = new CopyOnWriteArrayList<>();
    Closeable watch = source.watch(changes::add);
    patch.put("a.txt", "patched");
    assertThat(read(source, "a.txt")).isEqualTo("patched");
    assertThat(patch.remove("a.txt")).isTrue();
    watch.close();
    patch.put("late.txt", "");
    assertThat(changes).containsExactly("a.txt", "a.txt");
  }

  @Test
  void namesBeyondAsciiWorkOrSayWhatIsNeeded() throws IOException {
    AssetSource source = folder();
    try {
      write("assets/größe/地図.txt", "map");
    } catch (InvalidPathException notUtf8) {
      assertThatThrownBy(() -> source.open("größe/地図.txt")).hasMessageContaining("UTF-8 locale");
      return;
    }
    assertThat(read(source, "größe/地図.txt")).isEqualTo("map");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege there")
  void followsOnlyLinksThatStayInside() throws IOException {
    AssetSource source = folder();
    Files.createSymbolicLink(temp.resolve("assets/out.txt"), temp.resolve("outside.txt"));
    Files.createSymbolicLink(temp.resolve("assets/up"), temp);
    Files.createSymbolicLink(temp.resolve("assets/Maps/loop"), temp.resolve("assets"));
    Files.createSymbolicLink(temp.resolve("assets/dangling"), temp.resolve("none"));
    Files.createSymbolicLink(temp.resolve("assets/in.txt"), Path.of("a.txt"));
    assertThat(read(source, "in.txt")).isEqualTo("a.txt");
    assertThatThrownBy(() -> source.open("out.txt")).hasMessageContaining("a link leads out");
    assertThatThrownBy(() -> source.open("up/outside.txt"))
        .hasMessageContaining("a link leads out");
    assertThatThrownBy(() -> source.list("up")).hasMessageContaining("a link leads out");
    assertThat(source.exists("out.txt")).isFalse();
    assertThat(source.list("")).hasSize(4).containsAll(FILES).contains("in.txt");
  }

  private static void awaitChange(BlockingQueue<String> changes, String path) throws Exception {
    String seen;
    do {
      seen = changes.poll(60, TimeUnit.SECONDS);
      assertThat(seen).as("a change of " + path).isNotNull();
    } while (!seen.equals(path));
  }

  @Test
  void seesWritesRenamesNewFoldersAndRemovals() throws Exception {
    BlockingQueue<String> changes = new LinkedBlockingQueue<>();
    Closeable watch = folder().watch(changes::add);
    try (watch) {
      write("assets/a.txt", "written");
      awaitChange(changes, "a.txt");
      Files.move(
          write("assets/Maps/one.tmp", "saved"),
          temp.resolve("assets/Maps/one.txt"),
          StandardCopyOption.ATOMIC_MOVE);
      awaitChange(changes, "Maps/one.txt");
      write("assets/new/er/n.txt", "new");
      awaitChange(changes, "new/er/n.txt");
      Files.move(temp.resolve("assets/new"), temp.resolve("assets/moved"));
      awaitChange(changes, "moved/er/n.txt");
      write("assets/moved/er/m.txt", "new");
      awaitChange(changes, "moved/er/m.txt");
      Files.delete(temp.resolve("assets/a.txt"));
      awaitChange(changes, "a.txt");
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege there")
  void followsARootThatAppearsOrIsReplaced() throws Exception {
    BlockingQueue<String> changes = new LinkedBlockingQueue<>();
    Closeable watch = AssetSource.folder(temp.resolve("late")).watch(changes::add);
    try (watch) {
      write("late/a.txt", "a");
      awaitChange(changes, "a.txt");
      Files.move(temp.resolve("late"), temp.resolve("old"));
      write("late/b.txt", "b");
      Files.createSymbolicLink(temp.resolve("late/link.txt"), Path.of("b.txt"));
      awaitChange(changes, "link.txt");
      write("late/b.txt", "again");
      awaitChange(changes, "link.txt");
    }
  }
}
