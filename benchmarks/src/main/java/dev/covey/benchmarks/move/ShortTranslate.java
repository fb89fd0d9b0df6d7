package dev.covey.benchmarks.move;

import dev.covey.annotation.GameSystem;
import dev.covey.app.App;
import dev.covey.app.Update;
import dev.covey.benchmarks.Workload;
import dev.covey.benchmarks.move.CoveyMove.Velocity;
import dev.covey.benchmarks.move.ShortForms.Contender;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A method that changes two of a wide record's ten numbers, beside the setters of those two. */
public class ShortTranslate extends Workload {
  static final class Ways {
    private Ways() {}

    @GameSystem(manual = true)
    static void brief(TransformMut transform, Velocity velocity) {
      transform.translate(velocity.x(), velocity.y());
    }

    @GameSystem(manual = true)
    static void spelledOut(TransformMut transform, Velocity velocity) {
      transform.setTranslationX(transform.translationX() + velocity.x());
      transform.setTranslationY(transform.translationY() + velocity.y());
    }
  }

  @Param public Contender contender = Contender.COVEY;

  @Param("100000")
  public int entities;

  final App app = new App();

  @Setup
  public void setUp() {
    app.addSystems(
        Update.class,
        contender == Contender.COVEY
            ? ShortTranslate_WaysSystems.brief()
            : ShortTranslate_WaysSystems.spelledOut());
    for (int i = 0; i < entities; i++) {
      app.world().spawn(Transform.at(i, 0, 5), new Velocity(1, 2, 3));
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
