package dev.covey.transform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.GameSystem;
import dev.covey.app.App;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.testing.Garbage;
import org.junit.jupiter.api.Test;

/** Measures in a JVM of its own, because the tests' JVM has no optimising compiler. */
class PropagationGarbageTest {
  @GameSystem
  static void drift(TransformMut transform) {
    transform.setTranslationZ(transform.translationZ() + 1);
  }

  @Test
  void aWarmFrameMakesNoGarbage() throws Exception {
    assertThat(Garbage.runAlone(PropagationGarbageTest.class)).endsWith("bytes: 0");
  }

  public static void main(String[] arguments) {
    try (App app =
        new App().addPlugins(new TransformPlugin(), new PropagationGarbageTestSystems())) {
      World world = app.world();
      world.setThreads(1);
      Entity root = world.spawn();
      for (int i = 0; i < 50; i++) {
        Entity arm = world.spawn(Transform.at(i, 0, 0), new ChildOf(root));
        world.spawn(Transform.at(0, 1, 0), new ChildOf(arm));
      }
      System.out.println("bytes: " + Garbage.ofAWarmFrame(app::update, 30_000));
    }
  }
}
