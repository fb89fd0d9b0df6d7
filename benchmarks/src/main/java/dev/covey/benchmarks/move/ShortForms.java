package dev.covey.benchmarks.move;

import dev.covey.annotation.Component;
import dev.covey.annotation.Excludes;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.annotation.SystemDefaults;
import dev.covey.annotation.With;
import dev.covey.annotation.Without;
import dev.covey.app.App;
import dev.covey.app.PostUpdate;
import dev.covey.benchmarks.Workload;
import dev.covey.benchmarks.move.CoveyMove.Velocity;
import dev.covey.ecs.Res;
import dev.covey.ecs.ResMut;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A move written in the short forms, beside the same move with everything spelled out. */
public class ShortForms extends Workload {
  /** How the systems are written. */
  public enum Contender {
    COVEY,
    SPELLED_OUT
  }

  @Component
  record Place(float x, float y, float z) {
    Place advance(float dx, float dy, float dz) {
      return new Place(x + dx, y + dy, z + dz);
    }
  }

  @Component
  @Excludes(Wreck.class)
  record Ship() {}

  @Component
  record Wreck() {}

  @Resource
  record Clock(float step, int frames) {}

  @SystemDefaults(schedule = PostUpdate.class)
  static final class Brief {
    private Brief() {}

    @GameSystem
    @With(Ship.class)
    static void move(PlaceMut place, Velocity velocity, Clock clock) {
      float step = clock.step();
      place.advance(velocity.x() * step, velocity.y() * step, velocity.z() * step);
    }

    @GameSystem(after = "move")
    static void count(ClockMut clock) {
      clock.setFrames(clock.frames() + 1);
    }
  }

  static final class SpelledOut {
    private SpelledOut() {}

    @GameSystem(schedule = PostUpdate.class)
    @With(Ship.class)
    @Without(Wreck.class)
    static void move(PlaceMut place, Velocity velocity, Res<Clock> clock) {
      float step = clock.get().step();
      place.setX(place.x() + velocity.x() * step);
      place.setY(place.y() + velocity.y() * step);
      place.setZ(place.z() + velocity.z() * step);
    }

    @GameSystem(schedule = PostUpdate.class, after = "move")
    static void count(ResMut<Clock> clock) {
      clock.set(new Clock(clock.get().step(), clock.get().frames() + 1));
    }
  }

  @Param public Contender contender = Contender.COVEY;

  @Param("100000")
  public int entities;

  final App app = new App();

  @Setup
  public void setUp() {
    app.insertResource(new Clock(Scene.DT, 0));
    app.addPlugins(
        contender == Contender.COVEY
            ? new ShortForms_BriefSystems()
            : new ShortForms_SpelledOutSystems());
    for (int i = 0; i < entities; i++) {
      app.world().spawn(new Place(i, 0, 0), new Velocity(1, i, 3), new Ship());
    }
  }

  @Benchmark
  public void frame() {
    app.update();
  }

  @TearDown
  public void tearDown() {
    app.close();
  }
}
