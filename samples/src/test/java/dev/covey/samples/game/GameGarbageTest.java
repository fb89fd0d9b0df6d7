package dev.covey.samples.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.app.App;
import dev.covey.gpu.DefaultPlugins;
import dev.covey.gpu.window.WindowSettings;
import dev.covey.samples.Driver;
import dev.covey.samples.game.rules.AutopilotSystems;
import dev.covey.samples.game.rules.Progress;
import dev.covey.samples.game.rules.RulesPlugin;
import dev.covey.samples.game.view.ViewPlugin;
import dev.covey.testing.Garbage;
import dev.covey.time.ManualClock;
import dev.covey.time.TimePlugin;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts all that the drawn game allocates, even the components that it spawns. */
class GameGarbageTest {
  private static final int WARM_UP_FRAMES = 2400;
  private static final int MEASURED_FRAMES = 600;

  @Test
  void aWarmFrameMakesUnderSixteenKilobytes(@TempDir Path folder) throws Exception {
    Driver.require();
    String output = Garbage.runAlone(GameGarbageTest.class, folder.resolve("save").toString());
    String bytes = output.substring(output.lastIndexOf(' ') + 1);
    System.out.println("A warm frame of the game makes " + bytes + " bytes on average.");
    assertThat(Long.parseLong(bytes)).isLessThan(16_000);
  }

  public static void main(String[] arguments) {
    try (App app = new App()) {
      app.addPlugins(
          new DefaultPlugins(WindowSettings.of("Game", 160, 90).withOffscreen(true))
              .replace(new TimePlugin(new ManualClock(Duration.ofNanos(16_666_667)))));
      app.addPlugins(
          new RulesPlugin(1, Path.of(arguments[0])), new ViewPlugin(), new AutopilotSystems());
      app.world().setThreads(1);
      Garbage.ofAWarmFrame(app::update, WARM_UP_FRAMES);
      long scoreBefore = app.world().resource(Progress.class).score;
      long bytes = 0;
      for (int frame = 0; frame < MEASURED_FRAMES; frame++) {
        bytes += Garbage.ofAWarmFrame(app::update, 1);
      }
      if (app.world().resource(Progress.class).score == scoreBefore) {
        throw new IllegalStateException("Nobody played in the frames that were measured.");
      }
      System.out.println("bytes: " + bytes / MEASURED_FRAMES);
    }
  }
}
