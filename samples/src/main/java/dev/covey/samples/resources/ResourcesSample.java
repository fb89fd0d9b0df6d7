package dev.covey.samples.resources;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.IfPresent;
import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.ecs.OptionalRes;
import dev.covey.ecs.Res;
import dev.covey.samples.cli.Invocation;
import java.io.PrintStream;

/** Keeps a score, which a bonus raises while there is one. */
public final class ResourcesSample {
  @Resource
  record Score(int points) {}

  @Resource
  record Bonus(int points) {}

  @Resource(mainThread = true)
  record Console(PrintStream out) {}

  private ResourcesSample() {}

  @GameSystem
  static void award(@IfPresent Bonus bonus, ScoreMut score) {
    score.setPoints(score.points() + bonus.points());
  }

  @GameSystem(after = "award")
  static void show(Res<Score> score, OptionalRes<Bonus> bonus, Console console) {
    if (score.isChanged()) {
      console.out().println(score.get() + (bonus.isPresent() ? " with a bonus" : ""));
    }
  }

  /** Prints the score in the frames in which it changes. */
  public static void run(Invocation invocation) {
    try (App app = new App().addPlugins(new ResourcesSampleSystems())) {
      app.insertResource(new Score(0)).insertResource(new Console(invocation.out()));
      app.update();
      app.update();
      app.insertResource(new Bonus(5));
      app.update();
      app.world().removeResource(Bonus.class);
      app.world().resourceMut(Score.class).setIfDifferent(new Score(100));
      app.update();
    }
  }
}
