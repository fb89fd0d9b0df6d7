package dev.covey.samples.saving;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Reflect;
import dev.covey.app.App;
import dev.covey.ecs.ResMut;
import dev.covey.random.GameRandom;
import dev.covey.samples.cli.Invocation;
import dev.covey.save.SavePlugin;
import dev.covey.save.Saves;
import dev.covey.save.UserData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Saves a game of chance, and shows that it goes on alike after a load. */
public final class SavingSample {
  @Component
  @Reflect
  record Moth(int height) {}

  @Reflect
  record Settings(float volume, boolean fullScreen) {}

  private SavingSample() {}

  /** Prints whether the two futures agree, and the settings. */
  public static void run(Invocation invocation) {
    try {
      Path folder = Files.createTempDirectory("moths");
      UserData data = UserData.in(folder);
      try {
        play(data.resolve("quick.bin"), invocation);
        remember(data, invocation);
      } finally {
        Files.deleteIfExists(data.resolve("quick.bin"));
        Files.deleteIfExists(data.resolve("settings.ron"));
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @GameSystem
  static void flutter(MothMut moth, ResMut<GameRandom> random) {
    moth.setHeight(moth.height() + random.get().nextInt(-3, 4));
  }

  private static void play(Path file, Invocation invocation) {
    try (App app = new App()) {
      app.addPlugins(new SavePlugin(), new SavingSampleSystems());
      app.insertResource(new GameRandom(7));
      app.world().spawn(new Moth(10));
      app.world().spawn(new Moth(20));
      Saves saves = app.world().resource(Saves.class);

      saves.save(file);
      long straightOn = hashAfterTenFrames(app);
      saves.load(file);
      long afterLoad = hashAfterTenFrames(app);
      invocation.out().println("The game went on alike: " + (straightOn == afterLoad));
    }
  }

  private static long hashAfterTenFrames(App app) {
    for (int frame = 0; frame < 10; frame++) {
      app.update();
    }
    return app.world().stateHash();
  }

  private static void remember(UserData data, Invocation invocation) {
    Settings settings = data.load("settings.ron", new Settings(0.8f, false));
    data.save("settings.ron", new Settings(settings.volume(), true));
    invocation.out().println(data.load("settings.ron", settings));
  }
}
