package dev.covey.samples.systems;

import dev.covey.annotation.Component;
import dev.covey.annotation.Condition;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.In;
import dev.covey.annotation.Resource;
import dev.covey.annotation.SystemParam;
import dev.covey.app.Startup;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Query;
import dev.covey.ecs.SystemSet;
import java.io.PrintStream;

/** Bakes loaves, with one system of each form. */
final class Bakery {
  @Component
  record Loaf(int minutes) {}

  @Resource
  record Recipe(int minutes) {}

  interface Baking extends SystemSet {}

  private final PrintStream out;

  Bakery(PrintStream out) {
    this.out = out;
  }

  @GameSystem(schedule = Startup.class)
  static void knead(Commands commands) {
    commands.spawn(new Loaf(0));
    commands.spawn(new Loaf(10));
  }

  @GameSystem(sets = Baking.class)
  static void bake(LoafMut loaf) {
    loaf.setMinutes(loaf.minutes() + 10);
  }

  @SystemParam
  record Oven(Query<Loaf> loaves, Recipe recipe) {
    int done() {
      int done = 0;
      for (Loaf loaf : loaves) {
        done += loaf.minutes() >= recipe.minutes() ? 1 : 0;
      }
      return done;
    }
  }

  @Condition
  static boolean anyDone(Oven oven) {
    return oven.done() > 0;
  }

  @GameSystem(afterSets = Baking.class, runIf = "anyDone")
  void ring() {
    out.println("The bell rings.");
  }

  @GameSystem(manual = true)
  static int count(Oven oven) {
    return oven.done();
  }

  @GameSystem(manual = true)
  void announce(@In int done) {
    out.println("Loaves done: " + done);
  }
}
