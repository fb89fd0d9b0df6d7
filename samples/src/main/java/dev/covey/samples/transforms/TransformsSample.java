package dev.covey.samples.transforms;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.With;
import dev.covey.app.App;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.samples.cli.Invocation;
import dev.covey.transform.GlobalTransform;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;
import dev.covey.transform.TransformPlugin;
import org.joml.Vector3f;

/** A rider on a carousel, who steps off half way round and stays there. */
public final class TransformsSample {
  private TransformsSample() {}

  @Component
  record Carousel() {}

  @GameSystem
  @With(Carousel.class)
  static void turn(TransformMut transform) {
    transform.rotateY((float) Math.PI / 2);
  }

  /** Prints where the rider is after each quarter turn. */
  public static void run(Invocation invocation) {
    try (App app = new App().addPlugins(new TransformPlugin(), new TransformsSampleSystems())) {
      World world = app.world();
      Entity carousel = world.spawn(new Carousel(), Transform.at(10, 0, 0));
      Entity rider = world.spawn(Transform.at(2, 0, 0), new ChildOf(carousel));
      for (int turn = 1; turn <= 3; turn++) {
        app.update();
        GlobalTransform place = world.get(rider, GlobalTransform.class);
        Vector3f at = place.translation();
        invocation
            .out()
            .println("turn " + turn + ": x " + Math.round(at.x) + ", z " + Math.round(at.z));
        if (turn == 2) {
          world.remove(rider, ChildOf.class);
          world.insert(rider, place.toTransform());
        }
      }
    }
  }
}
