package dev.covey.samples.assets;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.app.App;
import dev.covey.asset.AssetPlugin;
import dev.covey.asset.AssetServer;
import dev.covey.asset.AssetSource;
import dev.covey.asset.Assets;
import dev.covey.asset.Handle;
import dev.covey.asset.LoadState;
import dev.covey.samples.cli.Invocation;
import dev.covey.scene.Scene;
import dev.covey.scene.ScenePlugin;
import dev.covey.scene.SceneRoot;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Loads a packed level from a folder, and follows its files as they are edited. */
public final class AssetsSample {
  @Reflect
  record Breed(int health, Handle<Speech> speech) {}

  @Component
  @Reflect(path = "cave.Monster")
  record Monster(Handle<Breed> breed) {}

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  @SuppressWarnings("InlineFormatString") // It is a whole file.
  private static final String LEVEL =
      """
      (
        covey: 1,
        types: (Monster: (path: "cave.Monster")),
        entities: {%s},
      )
      """;

  private AssetsSample() {}

  /** Prints the level's monsters after each edit. */
  public static void run(Invocation invocation) {
    try {
      Path folder = Files.createTempDirectory("assets");
      try (App app = new App()) {
        Files.writeString(folder.resolve("orc.speech"), "Who goes there?");
        Files.writeString(folder.resolve("orc.speech.meta"), "(shout: true)");
        saveBreed(folder, 10);
        saveLevel(folder, 1);
        play(app, folder, invocation);
      } finally {
        delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void play(App app, Path folder, Invocation invocation) throws IOException {
    app.addPlugins(new AssetPlugin(AssetSource.folder(folder)).withHotReload(), new ScenePlugin());
    AssetServer server = AssetServer.of(app);
    server.registerData(Breed.class, "breed.ron");
    server.registerLoader(new Speech.Loader());

    Handle<Scene> level = server.load("level.scn.ron.gz", Scene.class);
    app.world().spawn(new SceneRoot(level));

    runUntil(app, () -> monsters(app).size() == 1);
    invocation.out().println("loaded: " + monsters(app));

    List<String> weak = monsters(app);
    saveBreed(folder, 25);
    runUntil(app, () -> !monsters(app).equals(weak));
    invocation.out().println("breed edited: " + monsters(app));

    saveLevel(folder, 2);
    runUntil(app, () -> monsters(app).size() == 2);
    invocation.out().println("level edited: " + monsters(app));

    Files.writeString(folder.resolve("level.scn.ron.gz"), "not packed");
    runUntil(app, () -> server.state(level) == LoadState.FAILED);
    invocation.out().println("level broken, monsters kept: " + monsters(app).size());
  }

  private static List<String> monsters(App app) {
    Assets<Breed> breeds = app.world().resource(Assets.key(Breed.class));
    Assets<Speech> speeches = app.world().resource(Assets.key(Speech.class));
    List<String> found = new ArrayList<>();
    for (Monster monster : app.world().query(Monster.class)) {
      Breed breed = breeds.get(monster.breed());
      Speech speech = breed == null ? null : speeches.get(breed.speech());
      if (breed != null && speech != null) {
        found.add(breed.health() + " health, says " + String.join(" ", speech.lines()));
      }
    }
    return found;
  }

  private static void runUntil(App app, BooleanSupplier done) throws IOException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!done.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new IOException("No change to the files was seen in " + PATIENCE.toSeconds() + " s.");
      }
      LockSupport.parkNanos(5_000_000);
      app.update();
    }
  }

  private static void saveBreed(Path folder, int health) throws IOException {
    Files.writeString(
        folder.resolve("orc.breed.ron"), "(health: " + health + ", speech: Path(\"orc.speech\"))");
  }

  /** Saves by rename, as many editors do. */
  private static void saveLevel(Path folder, int monsters) throws IOException {
    String entities =
        IntStream.range(0, monsters)
            .mapToObj(key -> key + ": (Monster: (breed: Path(\"orc.breed.ron\")))")
            .collect(Collectors.joining(", "));
    Path draft = folder.resolve("level.tmp");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(draft))) {
      out.write(LEVEL.formatted(entities).getBytes(StandardCharsets.UTF_8));
    }
    for (int attempt = 1; ; attempt++) {
      try {
        Files.move(draft, folder.resolve("level.scn.ron.gz"), StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (FileSystemException held) {
        // Windows refuses while the asset server or a virus scanner is reading either file.
        if (attempt == 100) {
          throw held;
        }
        LockSupport.parkNanos(20_000_000);
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
