package game;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Reflect;
import dev.covey.ecs.Query;

class Flight {
  /** How high something flies. */
  @Component
  @Reflect
  record Height(float metres, String pilot) {}

  @GameSystem
  static void climb(HeightMut height) {
    height.setMetres(height.metres() + 1);
  }

  @GameSystem(after = "climb")
  static void report(Query<Height> heights) {
    heights.forEach(System.out::println);
  }
}
