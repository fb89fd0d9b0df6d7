package dev.covey.ecs.internal.resource;

import dev.covey.ecs.NoSuchResourceException;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.internal.WorldClock;
import dev.covey.ecs.spi.Ticks;
import dev.covey.reflect.TypeKey;
import org.jspecify.annotations.Nullable;

/** The place of one resource, full or empty, with its change ticks. */
public final class ResourceCell<T> {
  private final TypeKey<T> type;
  private @Nullable T value;
  private @Nullable ResMut<T> worldWriter;
  private boolean everFilled;
  private int added;
  private int changed;

  ResourceCell(TypeKey<T> type) {
    this.type = type;
  }

  public TypeKey<T> type() {
    return type;
  }

  public boolean isPresent() {
    return value != null;
  }

  public boolean wasEverFilled() {
    return everFilled;
  }

  public T get() {
    T present = value;
    if (present == null) {
      throw missing();
    }
    return present;
  }

  public void put(Object resource, int tick) {
    boolean isNew = value == null;
    setUnmarked(resource);
    if (isNew) {
      added = tick;
      everFilled = true;
    }
    changed = tick;
  }

  public boolean clear() {
    boolean wasPresent = isPresent();
    value = null;
    return wasPresent;
  }

  @SuppressWarnings("unchecked") // The class is checked; type arguments cannot be.
  void setUnmarked(Object resource) {
    Companions.classOf(resource, "resource");
    value = (T) type.rawType().cast(resource);
  }

  void requirePresent() {
    if (value == null) {
      throw missing();
    }
  }

  ResMut<T> worldWriter(WorldClock clock) {
    if (worldWriter == null) {
      worldWriter = new WorldResourceWriter<>(this, clock);
    }
    return worldWriter;
  }

  void markChanged(int tick) {
    changed = tick;
  }

  int added() {
    return added;
  }

  int changed() {
    return changed;
  }

  void clampTicks(int now) {
    added = Ticks.clamp(added, now);
    changed = Ticks.clamp(changed, now);
  }

  private NoSuchResourceException missing() {
    return new NoSuchResourceException(
        "The world has no resource " + type + ". Add one with insertResource() first.");
  }

  @Override
  public String toString() {
    return type.toString();
  }
}
