package dev.covey.tests.roundtrip;

import dev.covey.app.App;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.reflect.ReflectType;
import java.util.List;

/**
 * A value to send down one path, in an app of its own.
 *
 * @param entities those that the value may name; they have no components yet
 * @param other a value of the same type with nothing awkward in it, to be overwritten
 * @param twin a value that was made in the same way as {@code value}
 * @param tag a component without fields
 * @param bundle the value and the tag
 */
record Sample(
    App app,
    List<Entity> entities,
    Object value,
    Object other,
    Object twin,
    Object tag,
    Object bundle) {

  @SuppressWarnings("unchecked") // It is only given values of its own class.
  Class<Object> javaClass() {
    return (Class<Object>) value.getClass();
  }

  World world() {
    return app.world();
  }

  ReflectType<Object> type() {
    return world().typeRegistry().get(javaClass());
  }

  Object read(Entity entity) {
    return world().get(entity, javaClass());
  }

  /** What came back, in a world where the entities have their old ids. */
  Trip.Arrival arrived(Object value) {
    return new Trip.Arrival(List.of(value), entities);
  }
}
