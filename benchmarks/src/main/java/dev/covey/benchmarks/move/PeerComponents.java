package dev.covey.benchmarks.move;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The components of all three peers: plain objects, changed in place. */
public final class PeerComponents {
  /** Neither supertype has a field, so serving both libraries costs nothing. */
  public abstract static class Part extends com.artemis.Component
      implements com.badlogic.ashley.core.Component {}

  public static final class Position extends Part {
    float x;
    float y;
    float z;

    void advance(Velocity velocity) {
      x += velocity.x * Scene.DT;
      y += velocity.y * Scene.DT;
      z += velocity.z * Scene.DT;
    }

    /** As {@link CoveyLargeMove}. */
    void advanceWithinLimits(Velocity velocity) {
      float speedX = velocity.x;
      if (Float.isNaN(speedX)) {
        speedX = 0;
      } else if (speedX > Scene.TOP_SPEED) {
        speedX = Scene.TOP_SPEED;
      } else if (speedX < -Scene.TOP_SPEED) {
        speedX = -Scene.TOP_SPEED;
      }
      float nextX = x + speedX * Scene.DT;
      if (nextX > Scene.EDGE) {
        nextX = Scene.EDGE - (nextX - Scene.EDGE) * Scene.BOUNCE + speedX * Scene.DT * Scene.BOUNCE;
      } else if (nextX < -Scene.EDGE) {
        nextX =
            -Scene.EDGE - (nextX + Scene.EDGE) * Scene.BOUNCE + speedX * Scene.DT * Scene.BOUNCE;
      }
      x = nextX;
      float speedY = velocity.y;
      if (Float.isNaN(speedY)) {
        speedY = 0;
      } else if (speedY > Scene.TOP_SPEED) {
        speedY = Scene.TOP_SPEED;
      } else if (speedY < -Scene.TOP_SPEED) {
        speedY = -Scene.TOP_SPEED;
      }
      float nextY = y + speedY * Scene.DT;
      if (nextY > Scene.EDGE) {
        nextY = Scene.EDGE - (nextY - Scene.EDGE) * Scene.BOUNCE + speedY * Scene.DT * Scene.BOUNCE;
      } else if (nextY < -Scene.EDGE) {
        nextY =
            -Scene.EDGE - (nextY + Scene.EDGE) * Scene.BOUNCE + speedY * Scene.DT * Scene.BOUNCE;
      }
      y = nextY;
      float speedZ = velocity.z;
      if (Float.isNaN(speedZ)) {
        speedZ = 0;
      } else if (speedZ > Scene.TOP_SPEED) {
        speedZ = Scene.TOP_SPEED;
      } else if (speedZ < -Scene.TOP_SPEED) {
        speedZ = -Scene.TOP_SPEED;
      }
      float nextZ = z + speedZ * Scene.DT;
      if (nextZ > Scene.EDGE) {
        nextZ = Scene.EDGE - (nextZ - Scene.EDGE) * Scene.BOUNCE + speedZ * Scene.DT * Scene.BOUNCE;
      } else if (nextZ < -Scene.EDGE) {
        nextZ =
            -Scene.EDGE - (nextZ + Scene.EDGE) * Scene.BOUNCE + speedZ * Scene.DT * Scene.BOUNCE;
      }
      z = nextZ;
    }

    Xyz toXyz() {
      return new Xyz(x, y, z);
    }
  }

  public static final class Velocity extends Part {
    float x;
    float y;
    float z;
  }

  public abstract static class Gauge extends Part {
    int level;
  }

  public static final class Air extends Gauge {}

  public static final class Fuel extends Gauge {}

  public static final class Heat extends Gauge {}

  public static final class Mana extends Gauge {}

  public static final class Wear extends Gauge {}

  public static final class Red extends Part {}

  public static final class Green extends Part {}

  public static final class Blue extends Part {}

  public static final class Large extends Part {}

  public static final class Loud extends Part {}

  private static final List<Class<? extends Gauge>> GAUGES =
      List.of(Air.class, Fuel.class, Heat.class, Mana.class, Wear.class);

  /** Tags hold nothing, so all entities share them. */
  private static final List<Part> TAGS =
      List.of(new Red(), new Green(), new Blue(), new Large(), new Loud());

  private PeerComponents() {}

  static List<Part> mover(Xyz at, Xyz speed, int tags) {
    Position position = new Position();
    position.x = at.x();
    position.y = at.y();
    position.z = at.z();
    Velocity velocity = new Velocity();
    velocity.x = speed.x();
    velocity.y = speed.y();
    velocity.z = speed.z();
    List<Part> parts = new ArrayList<>(List.of(position, velocity));
    parts.addAll(Scene.chosen(tags, TAGS));
    return parts;
  }

  static List<Gauge> bystander(int[] levels) {
    List<Gauge> gauges = List.of(new Air(), new Fuel(), new Heat(), new Mana(), new Wear());
    for (int i = 0; i < levels.length; i++) {
      gauges.get(i).level = levels[i];
    }
    return gauges;
  }

  /**
   * Gives the target and source of each of the 20 other systems, in the order in which they run.
   */
  static void forEachGaugePair(BiConsumer<Class<? extends Gauge>, Class<? extends Gauge>> action) {
    for (Class<? extends Gauge> target : GAUGES) {
      for (Class<? extends Gauge> source : GAUGES) {
        if (!source.equals(target)) {
          action.accept(target, source);
        }
      }
    }
  }
}
