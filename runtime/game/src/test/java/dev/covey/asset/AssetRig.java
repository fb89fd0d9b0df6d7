package dev.covey.asset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Reflect;
import dev.covey.app.App;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;

/** An app with files in memory, and a loader that obeys each line of a file. */
abstract class AssetRig {
  record Text(String text, List<Handle<?>> handles) {}

  @Reflect
  record Prefix(String text) {}

  final MemorySource files = new MemorySource();
  final App app = new App().addPlugins(new AssetPlugin(files).withHotReload());
  final AssetServer server = AssetServer.of(app).registerLoader(new TextLoader());
  final Assets<Text> texts = server.register(Text.class);
  final AtomicInteger runs = new AtomicInteger();
  final CountDownLatch gate = new CountDownLatch(1);

  private final class TextLoader implements AssetLoader<Text> {
    @Override
    public Class<Text> type() {
      return Text.class;
    }

    @Override
    public List<String> extensions() {
      return List.of("txt");
    }

    @Override
    public Text load(InputStream in, LoadContext context) throws Exception {
      runs.incrementAndGet();
      StringBuilder text = new StringBuilder(context.settings(Prefix.class, new Prefix("")).text());
      List<Handle<?>> handles = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        String rest = line.substring(line.indexOf(' ') + 1);
        switch (line.split(" ", -1)[0]) {
          case "needs" -> handles.add(context.load(rest, Text.class));
          case "include" -> text.append(((Text) context.loadNow(rest, Object.class)).text());
          case "label" -> context.addLabelled(rest, new Text(text + rest, List.of()));
          case "wait" -> gate.await();
          case "throw" -> throw new IllegalStateException(rest);
          default -> text.append(line);
        }
      }
      return new Text(text.toString(), handles);
    }
  }

  @AfterEach
  void close() {
    app.close();
  }

  void settle() {
    assertThat(server.awaitAll(Duration.ofSeconds(30))).isTrue();
    app.update();
  }

  void runUntil(BooleanSupplier done) throws InterruptedException {
    for (int i = 0; i < 6000 && !done.getAsBoolean(); i++) {
      Thread.sleep(5);
      app.update();
    }
    assertThat(done.getAsBoolean()).isTrue();
  }

  Handle<Text> loaded(String path) {
    Handle<Text> handle = server.load(path, Text.class);
    settle();
    return handle;
  }

  String text(Handle<Text> handle) {
    return texts.get(handle).text();
  }

  String error(Handle<?> handle) {
    return server.error(handle).orElseThrow().getMessage();
  }

  List<LoadState> states(Handle<?> handle) {
    return List.of(
        server.state(handle), server.dependencyState(handle), server.recursiveState(handle));
  }
}
