package dev.covey.asset;

import static dev.covey.asset.LoadState.FAILED;
import static dev.covey.asset.LoadState.LOADED;
import static dev.covey.asset.LoadState.NOT_LOADED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.asset.AssetEvent.Change;
import dev.covey.ecs.MessageReader;
import dev.covey.reflect.TypeKey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssetLifetimeTest extends AssetRig {
  private final MessageReader<AssetEvent<Text>> events =
      app.world()
          .messageReader(
              TypeKey.<AssetEvent<Text>>generic(AssetEvent.class, TypeKey.of(Text.class)));

  private List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    events.read().forEach(event -> changes.add(event.change()));
    return changes;
  }

  @Test
  @DisplayName("A4, A5: messages from the first value to the last handle")
  void messages() throws Exception {
    files.put("a.txt", "a");
    List<Handle<Text>> held = new ArrayList<>();
    held.add(loaded("a.txt"));
    assertThat(changes()).containsExactlyInAnyOrder(Change.ADDED, Change.LOADED_WITH_DEPENDENCIES);
    texts.modify(held.get(0));
    texts.set(held.get(0), new Text("b", List.of()));
    assertThat(text(held.get(0))).isEqualTo("b");
    app.update();
    assertThat(changes()).containsExactly(Change.MODIFIED, Change.MODIFIED);
    held.clear();
    runUntil(() -> {
      System.gc();
      return texts.size() == 0;
    });
    assertThat(changes()).containsExactly(Change.UNUSED, Change.REMOVED);
  }

  @Test
  @DisplayName("A6: a failed reload keeps the old value")
  void failedReload() {
    files.put("a.txt", "include b.txt").put("b.txt", "old");
    Handle<Text> a = loaded("a.txt");
    files.put("b.txt", "throw broken");
    settle();
    assertThat(text(a)).isEqualTo("old");
    assertThat(states(a)).containsOnly(FAILED);
    files.put("b.txt", "new");
    settle();
    assertThat(text(a)).isEqualTo("new");
    assertThat(states(a)).containsOnly(LOADED);
  }

  @Test
  void modifyingDoesNotCallOffAReload() {
    files.put("a.txt", "old");
    Handle<Text> a = loaded("a.txt");
    files.put("a.txt", "wait\nnew");
    app.update();
    texts.modify(a);
    gate.countDown();
    settle();
    assertThat(text(a)).isEqualTo("new");
  }

  @Test
  void aSaveByRenameReloads(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("a b.txt"), "old");
    server.registerSource("disk", AssetSource.folder(folder));
    Handle<Text> a = loaded("disk://a b.txt");
    Files.move(
        Files.writeString(folder.resolve("tmp"), "new"), file, StandardCopyOption.ATOMIC_MOVE);
    runUntil(() -> text(a).equals("new"));
  }

  @Test
  void aLabelReloadsWithItsFilesTypeAndSettings() throws Exception {
    files.put("a.dat", "label x");
    Handle<Text> file =
        server.load(
            AssetPath.parse("a.dat"), Text.class, LoadOptions.NONE.withSettings(new Prefix(">")));
    settle();
    Handle<Text> label = loaded("a.dat#x");
    server.release(file);
    settle();
    files.put("a.dat", "new\nlabel x");
    settle();
    assertThat(text(label)).isEqualTo(">newx");
  }

  @Test
  void aFolderFollowsItsFiles() {
    files.put("d/e/b.txt", "b").put("d/readme.md", "");
    Handle<LoadedFolder> folder = server.loadFolder("d");
    settle();
    files.put("d/a.txt", "a");
    settle();
    assertThat(server.register(LoadedFolder.class).get(folder).handles())
        .map(Handle::toString)
        .containsExactly("d/a.txt", "d/e/b.txt");
    assertThat(states(folder)).containsOnly(LOADED);
  }

  @Test
  void releasingLeavesNobodyWaiting() {
    files.put("a.txt", "needs b.txt").put("b.txt", "b").put("c.txt", "wait\nlabel x");
    Handle<Text> a = loaded("a.txt");
    server.release(loaded("b.txt"));
    settle();
    CompletableFuture<Text> future = server.whenLoaded(a);
    Handle<Text> label = server.load("c.txt#x", Text.class);
    server.release(server.load("c.txt", Text.class));
    app.update();
    gate.countDown();
    settle();
    assertThat(future).isCompletedExceptionally();
    assertThat(states(a)).containsExactly(LOADED, NOT_LOADED, NOT_LOADED);
    assertThat(text(label)).isEqualTo("x");
    server.release(loaded("b.txt"));
    assertThat(text(loaded("b.txt"))).isEqualTo("b");
    assertThat(states(a)).containsOnly(LOADED);
  }
}
