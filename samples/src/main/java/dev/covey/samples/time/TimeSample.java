package dev.covey.samples.time;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.app.FixedUpdate;
import dev.covey.ecs.ResMut;
import dev.covey.samples.cli.Invocation;
import dev.covey.time.FixedTime;
import dev.covey.time.GameTimer;
import dev.covey.time.ManualClock;
import dev.covey.time.Time;
import dev.covey.time.TimePlugin;
import dev.covey.time.VirtualTime;
import java.time.Duration;
import java.util.Locale;

/** A cannon that fires by a timer and cools in fixed steps, at three speeds of game time. */
public final class TimeSample {
  private TimeSample() {}

  @Resource
  static final class Cannon {
    final GameTimer reload = GameTimer.repeating(Duration.ofMillis(250));
    long shots;
    float heat;
  }

  @GameSystem
  static void fire(Time time, ResMut<Cannon> state) {
    Cannon cannon = state.get();
    long shots = cannon.reload.tick(time).timesFinished();
    cannon.shots += shots;
    cannon.heat += shots;
  }

  @GameSystem(schedule = FixedUpdate.class)
  static void cool(Time time, ResMut<Cannon> cannon) {
    cannon.get().heat *= 1 - time.deltaSeconds();
  }

  /** Prints the same on every run, because the clock is manual. */
  public static void run(Invocation invocation) {
    Cannon cannon = new Cannon();
    TimePlugin time = new TimePlugin(new ManualClock(Duration.ofMillis(20)));
    try (App app = new App().addPlugins(time, new TimeSampleSystems())) {
      app.insertResource(FixedTime.ofRate(100)).insertResource(cannon);
      app.update();
      VirtualTime game = app.world().resource(VirtualTime.class);
      for (double speed : new double[] {1, 0, 2}) {
        game.setSpeed(speed);
        for (int frame = 0; frame < 50; frame++) {
          app.update();
        }
        invocation
            .out()
            .printf(
                Locale.ROOT,
                "speed %.0f: %.1f s, %d shots, heat %.2f%n",
                speed,
                game.elapsedSeconds(),
                cannon.shots,
                cannon.heat);
      }
    }
  }
}
