package dev.covey.ecs.internal.world;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Schedule;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.internal.Observing;
import dev.covey.ecs.internal.command.DirectChanges;
import dev.covey.ecs.internal.door.RemoteDoor;
import dev.covey.ecs.internal.door.ScheduleOutline;
import dev.covey.ecs.internal.relationship.Relation;
import dev.covey.ecs.internal.relationship.Relationships;
import dev.covey.ecs.internal.resource.Resources;
import dev.covey.ecs.internal.schedule.Schedules;
import dev.covey.ecs.internal.storage.Requirement;
import dev.covey.ecs.internal.storage.Stores;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.ecs.spi.RelationshipType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What lies behind the door for the remote protocol. */
final class RemoteOperations implements RemoteDoor {
  private final WorldStorage storage;
  private final Resources resources;
  private final DirectChanges changes;
  private final Relationships relationships;
  private final Schedules schedules;

  RemoteOperations(
      WorldStorage storage,
      Resources resources,
      DirectChanges changes,
      Relationships relationships,
      Schedules schedules) {
    this.storage = storage;
    this.resources = resources;
    this.changes = changes;
    this.relationships = relationships;
    this.schedules = schedules;
  }

  @Override
  public int indexLimit() {
    return storage.entities().indexLimit();
  }

  @Override
  public long withIndex(int index) {
    return storage.entities().withIndex(index);
  }

  @Override
  public boolean isAlive(long entity) {
    return storage.entities().isAlive(entity);
  }

  @Override
  public boolean isObserver(Entity entity) {
    return storage.has(entity.bits(), Observing.class);
  }

  @Override
  public ComponentType<?> typeOf(Class<?> component) {
    return Companions.component(component);
  }

  @Override
  public Set<Class<?>> requiredBy(Class<?> component) {
    Stores stores = storage.stores();
    Set<Class<?>> all = new LinkedHashSet<>();
    // Meeting a component would cost the world a store that it may never need.
    if (stores.all().stream().anyMatch(store -> store.type().javaClass() == component)) {
      Requirement.allOf(stores.of(component), stores)
          .keySet()
          .forEach(store -> all.add(store.type().javaClass()));
    } else {
      for (Class<?> direct : typeOf(component).required()) {
        all.add(direct);
        all.addAll(requiredBy(direct));
      }
    }
    return all;
  }

  @Override
  @SuppressWarnings("unchecked") // The index files each companion under its own class.
  public @Nullable Entity targetOf(Object value) {
    return GeneratedTypes.companion(Facet.RELATIONSHIP, value.getClass())
            instanceof RelationshipType<?> pointer
        ? Entity.fromBits(((RelationshipType<Object>) pointer).targetOf(value))
        : null;
  }

  @Override
  public boolean closesLoop(Entity entity, Object pointer) {
    Relation<?, ?> relation = relationships.of(pointer.getClass());
    try {
      relation.refuseLoop(entity.bits(), pointer);
      return false;
    } catch (IllegalArgumentException loop) {
      return true;
    }
  }

  @Override
  public void set(Entity entity, Object... values) {
    changes.set(entity.bits(), values);
  }

  @Override
  public void removeAll(Entity entity, List<Class<?>> components) {
    changes.removeAll(entity.bits(), components);
  }

  @Override
  public boolean hasEverHad(TypeKey<?> resource) {
    return resources.cell(resource).wasEverFilled();
  }

  @Override
  public List<Schedule> schedules() {
    return schedules.all();
  }

  @Override
  public ScheduleOutline outline(Schedule schedule) {
    return Schedules.outline(schedule);
  }

  @Override
  public Changes watchChanges() {
    return new ChangeCursor(storage);
  }
}
