package dev.covey.ecs.internal.resource;

import dev.covey.ecs.ResMut;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.internal.WorldClock;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.spi.Facet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A world's resources. A type's cell outlives its values, so systems can hold on to it. */
public final class Resources {
  private final WorldClock clock;
  private final Map<TypeKey<?>, ResourceCell<?>> byKey = new HashMap<>();

  // These spare a look-up by class the making of a key.
  private final IdentityHashMap<Class<?>, ResourceCell<?>> byClass = new IdentityHashMap<>();
  private final IdentityHashMap<Class<?>, ResourceCell<?>> byValueClass = new IdentityHashMap<>();

  private final List<ResourceCell<?>> cells = new ArrayList<>();

  public Resources(WorldClock clock) {
    this.clock = clock;
  }

  @SuppressWarnings("unchecked") // Each cell is filed under its own key.
  public <T> ResourceCell<T> cell(TypeKey<T> type) {
    ResourceCell<?> cell = byKey.get(type);
    if (cell == null) {
      Companions.checkResource(type.rawType());
      cell = new ResourceCell<>(type);
      byKey.put(type, cell);
      cells.add(cell);
    }
    return (ResourceCell<T>) cell;
  }

  @SuppressWarnings("unchecked") // Each cell is filed under its own class.
  public <T> ResourceCell<T> cell(Class<T> type) {
    ResourceCell<?> cell = byClass.get(type);
    if (cell == null) {
      cell = cell(TypeKey.of(type));
      byClass.put(type, cell);
    }
    return (ResourceCell<T>) cell;
  }

  /** The cell for a value, which may be of a subtype of the resource. */
  public ResourceCell<?> cellFor(Object value) {
    Class<?> valueClass = Companions.classOf(value, "resource");
    ResourceCell<?> cell = byValueClass.get(valueClass);
    if (cell == null) {
      cell = cell(Companions.declaringClass(Facet.RESOURCE, valueClass));
      byValueClass.put(valueClass, cell);
    }
    return cell;
  }

  public List<TypeKey<?>> presentTypes() {
    return byKey.values().stream()
        .filter(ResourceCell::isPresent)
        .<TypeKey<?>>map(ResourceCell::type)
        .sorted(Comparator.comparing(TypeKey::toString))
        .toList();
  }

  public void clampTicks(int now) {
    byKey.values().forEach(cell -> cell.clampTicks(now));
  }

  public <T> ResMut<T> writer(TypeKey<T> type) {
    return cell(type).worldWriter(clock);
  }

  /** Every cell, oldest first. */
  public List<ResourceCell<?>> cells() {
    return cells;
  }
}
