package beachcomber;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.covey.app.App;
import dev.covey.input.InputInjector;
import dev.covey.input.InputPlugin;
import dev.covey.input.KeyCode;
import dev.covey.time.ManualClock;
import dev.covey.time.TimePlugin;
import dev.covey.transform.Transform;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the rules with no window, on a clock that moves a tenth of a second each frame. */
class BeachTest {
  @Test
  void theCrabGathersWhatItWalksOver() {
    try (App app = beach()) {
      app.world().spawn(new Flotsam(new Find.Coin(1750)), Transform.at(80, 0, 1));
      app.world().spawn(new Flotsam(new Find.Shell(7)), Transform.at(-80, 0, 1));

      app.world().resource(InputInjector.class).press(KeyCode.ARROW_RIGHT);
      run(app, 5);

      assertEquals(List.of(new Find.Coin(1750)), app.world().resource(Basket.class).finds());
    }
  }

  @Test
  void theTideStopsWhenTheBeachIsFull() {
    try (App app = beach()) {
      run(app, 300);

      assertEquals(Tide.MOST_FINDS, app.world().query(Flotsam.class).count());
    }
  }

  @Test
  void aSaveKeepsTheBasketAndTheBeach(@TempDir Path folder) {
    Path file = folder.resolve("save.scn.ron");
    Basket basket =
        new Basket(List.of(new Find.Shell(9), new Find.Bottle(null), new Find.Bottle("Hello")));
    try (App before = beach();
        App after = beach()) {
      before.insertResource(basket);
      before.world().spawn(new Flotsam(new Find.Coin(1750)), Transform.at(80, 0, 1));

      SaveFile.save(before.world(), file);
      SaveFile.loadIfPresent(after.world(), file);

      assertEquals(basket, after.world().resource(Basket.class));
      assertEquals(new Find.Coin(1750), after.world().query(Flotsam.class).single().find());
    }
  }

  private static App beach() {
    TimePlugin time = new TimePlugin(new ManualClock(Duration.ofMillis(100)));
    return new App().addPlugins(time, new InputPlugin(), new Beach(1));
  }

  private static void run(App app, int frames) {
    for (int frame = 0; frame < frames; frame++) {
      app.update();
    }
  }
}
