package dev.covey.ecs.internal.door;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Schedule;
import dev.covey.ecs.World;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.reflect.TypeKey;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the remote protocol and the inspector may ask of a world, and do to it, beyond its
 * public API. It is for the app's thread, between frames.
 */
public interface RemoteDoor {
  /** The door to this world. */
  static RemoteDoor of(World world) {
    return Doors.of(world).forRemote();
  }

  /** A number above the index of every living entity. */
  int indexLimit();

  /** The id that has this index now. It need not be alive. */
  long withIndex(int index);

  /** Whether the entity with these bits is alive. */
  boolean isAlive(long entity);

  /** Whether a living entity stands for an observer. */
  boolean isObserver(Entity entity);

  /** How a component is declared. */
  ComponentType<?> typeOf(Class<?> component);

  /** All that a component requires in this world, directly or not. */
  Set<Class<?>> requiredBy(Class<?> component);

  /** The entity that a value points at, or null if it is not the source side of a relationship. */
  @Nullable Entity targetOf(Object value);

  /** Whether giving the entity this source side of a relationship would close a forbidden loop. */
  boolean closesLoop(Entity entity, Object pointer);

  /** Overwrites components that the entity is known to have: all of them, or none. */
  void set(Entity entity, Object... values);

  /** Removes these components in one step, as if they were a bundle. */
  void removeAll(Entity entity, List<Class<?>> components);

  /** Whether the world has the resource, or once had it. */
  boolean hasEverHad(TypeKey<?> resource);

  /** Every schedule, oldest first. */
  List<Schedule> schedules();

  /** A schedule's graph as plain data. */
  ScheduleOutline outline(Schedule schedule);

  /** Starts to watch at the present: nothing that has happened so far is new to the watch. */
  Changes watchChanges();

  /** Tells a reader outside any system which components changed between two of its looks. */
  interface Changes {
    /** Makes new what happened since the previous call. */
    void advance();

    /** Whether the entity, which must have the component, has newly gained it. */
    boolean isAdded(Entity entity, Class<?> component);

    /** Whether the component, which the entity must have, was newly added or written. */
    boolean isChanged(Entity entity, Class<?> component);
  }
}
