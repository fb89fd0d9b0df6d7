package dev.covey.asset;

import static dev.covey.asset.LoadState.FAILED;
import static dev.covey.asset.LoadState.LOADED;
import static dev.covey.asset.LoadState.LOADING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Reflect;
import dev.covey.ecs.MessageReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class AssetLoadingTest extends AssetRig {
  @Reflect
  record Level(int size, Handle<Level> next) {}

  @Test
  @DisplayName("A1: a failed dependency leaves the own state loaded")
  void states() {
    files.put("d/a.txt", "needs b.txt").put("d/b.txt", "needs /none.txt");
    Handle<Text> a = server.load("d\\a.txt", Text.class);
    assertThat(states(a)).containsOnly(LOADING);
    CompletableFuture<Text> future = server.whenLoaded(a);
    settle();
    assertThat(states(a)).containsExactly(LOADED, LOADED, FAILED);
    assertThat(error(a)).contains("none.txt");
    assertThat(future).isCompletedExceptionally();
  }

  @Test
  @DisplayName("A2: loads are shared, and a failed one is retried")
  void sharing() {
    MemorySource quiet = new MemorySource();
    server.registerSource(
        "q",
        new AssetSource() {
          @Override
          public InputStream open(String path) throws IOException {
            return quiet.open(path);
          }

          @Override
          public List<String> list(String folder) throws IOException {
            return quiet.list(folder);
          }
        });
    quiet.put("A.txt", "");
    Handle<Text> a = loaded("q://a.txt");
    assertThat(error(a)).contains("q://a.txt", "differs only in case");
    quiet.put("a.txt", "here");
    assertThat(loaded("q://x/../a.txt")).isSameAs(a).isSameAs(server.loadUntyped("q://a.txt"));
    assertThat(text(a)).isEqualTo("here");
    assertThat(runs).hasValue(1);
  }

  @Test
  @DisplayName("A3: a label loads its file, and a missing one lists the others")
  void labels() {
    files.put("a.txt", "label z\nlabel b\nneeds #typo");
    Handle<Text> whole = loaded("a.txt");
    assertThat(error(texts.get(whole).handles().get(0))).contains("a.txt#typo");
    assertThat(text(loaded("a.txt#z"))).isEqualTo("z");
    assertThat(error(loaded("a.txt#c"))).contains("b, z");
    assertThat(error(server.load("a.txt#z", Prefix.class))).contains("Prefix");
  }

  @Test
  @DisplayName("A7: no path leaves the root")
  void badPaths() {
    assertThat(List.of("../a.txt", "/a.txt", "C:\\a.txt"))
        .allMatch(path -> error(loaded(path)).contains("leaves"));
    assertThat(error(loaded("nowhere://a.txt"))).contains("no source nowhere");
  }

  @Test
  void cyclesFailByName() {
    files.put("a.txt", "needs b.txt").put("b.txt", "needs a.txt");
    files.put("c.txt", "include d.txt").put("d.txt", "include c.txt");
    assertThat(error(loaded("a.txt"))).contains("a.txt -> b.txt");
    assertThat(error(loaded("c.txt"))).contains("c.txt -> d.txt -> c.txt");
  }

  @Test
  void brokenFilesThatNeedEachOtherAreTriedOnce() throws Exception {
    files.put("a.txt", "needs b.txt\nthrow boom").put("b.txt", "wait\nneeds a.txt\nthrow bang");
    settle();
    MessageReader<AssetLoadFailed> failures = app.world().messageReader(AssetLoadFailed.class);
    Handle<Text> a = server.load("a.txt", Text.class);
    runUntil(() -> server.state(a) == FAILED);
    assertThat(failures.read())
        .extracting(failure -> failure.error().asset())
        .containsExactly("a.txt");
    gate.countDown();
    settle();
    assertThat(server.error(a).orElseThrow()).hasRootCauseMessage("boom");
    assertThat(runs).hasValue(2);
  }

  @Test
  void settingsComeFromTheLoadOrAMetaFile() {
    files.put("a.txt", "a").put("a.txt.meta", "(text: \"meta \")").put("b.dat", "b");
    files.put("c.txt", "c").put("c.txt.meta", "(oops");
    Handle<Text> b =
        server.load(
            AssetPath.parse("b.dat"),
            Text.class,
            LoadOptions.NONE.withSettings(new Prefix("given ")));
    assertThat(text(loaded("a.txt"))).isEqualTo("meta a");
    assertThat(text(b)).isEqualTo("given b");
    assertThat(error(loaded("c.txt"))).contains("c.txt.meta");
  }

  @Test
  void gzipHandsOnWithinItsLimit() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write("x".repeat(100).getBytes(StandardCharsets.UTF_8));
    }
    files
        .put("a#1.txt.gz", packed.toByteArray())
        .put("b.txt.gz", packed.toByteArray())
        .put("c.txt.gz", "plain");
    assertThat(text(loaded("a#1.txt.gz#"))).hasSize(100);
    server.registerLoader(new GzipLoader(99));
    assertThat(error(loaded("b.txt.gz"))).contains("over 99 bytes");
    assertThat(error(loaded("c.txt.gz"))).contains("c.txt.gz", "GZIP");
  }

  @Test
  void reflectedTypesLoadFromRonAndJson() {
    server
        .registerData(Prefix.class, "prefix.ron", "prefix.json")
        .registerData(Level.class, "level.ron");
    files.put("a.prefix.ron", "(text: \"r\")").put("a.prefix.json", "{\"text\":\"j\"}");
    files.put("a.level.ron", "(size: 1, next: Path(\"none.level.ron\"))");
    Handle<Prefix> ron = server.load("a.prefix.ron", Prefix.class);
    Handle<Prefix> json = server.load("a.prefix.json", Prefix.class);
    Handle<Level> level = server.load("a.level.ron", Level.class);
    settle();
    assertThat(server.register(Prefix.class).get(ron)).isEqualTo(new Prefix("r"));
    assertThat(server.register(Prefix.class).get(json)).isEqualTo(new Prefix("j"));
    assertThat(states(level)).containsExactly(LOADED, FAILED, FAILED);
  }

  @Test
  void guardsAndFuturesEndWithTheLoadOrTheApp() {
    files.put("a.txt", "a").put("slow.txt", "wait");
    AtomicInteger closed = new AtomicInteger();
    LoadOptions guarded = LoadOptions.NONE.withGuard(closed::incrementAndGet);
    CompletableFuture<Text> a =
        server.whenLoaded(server.load(AssetPath.parse("a.txt"), Text.class, guarded));
    Handle<Text> later = server.addLater(Text.class, a);
    Handle<Text> never =
        server.addLater(Text.class, CompletableFuture.failedFuture(new IOException("no")));
    Handle<Text> ready = server.add(Text.class, new Text("ready", List.of()));
    assertThat(closed).hasValue(0);
    settle();
    assertThat(closed).hasValue(1);
    assertThat(List.of(text(later), text(ready))).containsExactly("a", "ready");
    assertThat(server.state(never)).isEqualTo(FAILED);
    CompletableFuture<Text> slow =
        server.whenLoaded(server.load(AssetPath.parse("slow.txt"), Text.class, guarded));
    app.close();
    assertThat(slow).isCompletedExceptionally();
    assertThat(closed).hasValue(2);
    assertThat(error(server.load("late.txt", Text.class))).contains("closed");
  }
}
