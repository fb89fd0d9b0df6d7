package dev.covey.ecs.internal.door;

import dev.covey.ecs.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a world, scenes and saves may do to the states of the world's app. */
public interface StateDoor {
  /** One state: its value unless it is absent, and the request that waits. */
  record Value(
      Class<?> type, @Nullable Object current, @Nullable Object requested, boolean reenters) {}

  /** Null for a world that has no app. */
  static @Nullable StateDoor of(World world) {
    return Doors.of(world).states;
  }

  static void install(World world, StateDoor door) {
    Doors.of(world).states = door;
  }

  /** Whether the app's start-up schedules have run. */
  boolean hasStarted();

  List<Value> values();

  /** Requests the next value of the state that this value belongs to. */
  void request(Object value);

  /** Gives a state a value and a request, and runs no schedule. */
  void restore(Value value);
}
