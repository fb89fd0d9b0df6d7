package dev.covey.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Reflect;
import dev.covey.app.App;
import dev.covey.scene.Scene;
import dev.covey.scene.ScenePlugin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that are packed, too large, or left by an operating system. */
class OddFilesTest {
  @Reflect
  record Ware(int price) {}

  @TempDir Path root;
  private App app;
  private AssetServer server;

  @BeforeEach
  void open() {
    app = new App().addPlugins(new AssetPlugin(AssetSource.folder(root)), new ScenePlugin());
    server = AssetServer.of(app).registerData(Ware.class, "ware", "db");
  }

  @AfterEach
  void close() {
    app.close();
  }

  @Test
  void aFolderLoadsWithoutWhatSystemsLeaveInIt() throws IOException {
    write("shop/axe.ware", "(price: 3)".getBytes(UTF_8));
    for (String litter : List.of("._axe.ware", "__MACOSX/bow.ware", "Thumbs.db", "notes.txt.gz")) {
      write("shop/" + litter, new byte[] {0, 5, 22, 7});
    }

    Handle<LoadedFolder> folder = server.loadFolder("shop");
    CompletableFuture<LoadedFolder> loaded = server.whenLoaded(folder);
    await();

    assertThat(server.recursiveState(folder)).isEqualTo(LoadState.LOADED);
    assertThat(loaded.resultNow().handles()).hasSize(1);
  }

  @Test
  void aPackedFileIsOneAssetWhetherItsTypeIsNamedOrNot() throws IOException {
    write("axe.ware.gz", packed("(price: 3)".getBytes(UTF_8)));

    Handle<?> untyped = server.loadUntyped("axe.ware.gz");
    Handle<Ware> typed = server.load("axe.ware.gz", Ware.class);
    CompletableFuture<Ware> loaded = server.whenLoaded(typed);
    await();

    assertThat(untyped).isSameAs(typed);
    assertThat(loaded.resultNow()).isEqualTo(new Ware(3));
  }

  @Test
  void scenesOverTheLimitAreRefusedPlainAndPacked() throws IOException {
    try (RandomAccessFile sparse = new RandomAccessFile(root.resolve("a.scn.ron").toFile(), "rw")) {
      sparse.setLength(513L << 20);
    }
    byte[] member = packed(new byte[1 << 20]);
    try (OutputStream out = Files.newOutputStream(root.resolve("a.scn.ron.gz"))) {
      for (int i = 0; i < 513; i++) {
        out.write(member);
      }
    }
    server.registerLoader(new GzipLoader(1L << 30));

    List<Handle<Scene>> scenes =
        List.of(server.load("a.scn.ron", Scene.class), server.load("a.scn.ron.gz", Scene.class));
    await();

    for (Handle<Scene> scene : scenes) {
      assertThat(server.error(scene).orElseThrow()).hasMessageContaining("bytes for a scene");
    }
  }

  private void await() {
    assertThat(server.awaitAll(Duration.ofMinutes(1))).isTrue();
  }

  private void write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.write(root.resolve(name), bytes);
  }

  private static byte[] packed(byte[] bytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream packing = new GZIPOutputStream(out)) {
      packing.write(bytes);
    }
    return out.toByteArray();
  }
}
