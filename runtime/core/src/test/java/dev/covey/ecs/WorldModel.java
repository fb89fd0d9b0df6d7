package dev.covey.ecs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a world should hold, in plain maps. */
final class WorldModel {
  /** Each entity's components, without the lists that the world keeps. */
  final Map<Entity, Map<Class<?>, Object>> entities = new LinkedHashMap<>();

  /** For each relationship, source to target in the order of linking. */
  private final Map<Class<?>, Map<Entity, Entity>> links =
      Map.of(
          ChildOf.class, new LinkedHashMap<>(),
          RelationshipTest.Follows.class, new LinkedHashMap<>(),
          RelationshipTest.Rides.class, new LinkedHashMap<>());

  void spawn(Entity entity, Object... values) {
    entities.put(entity, new HashMap<>());
    insert(entity, values);
  }

  void insert(Entity entity, Object... values) {
    for (Object value : values) {
      entities.get(entity).put(value.getClass(), value);
    }
  }

  void link(Entity source, Object pointer, Entity target) {
    remove(source, pointer.getClass());
    if (pointer instanceof RelationshipTest.Rides) {
      detachAll(pointer.getClass(), target);
    }
    insert(source, pointer);
    links.get(pointer.getClass()).put(source, target);
  }

  void remove(Entity entity, Class<?> type) {
    entities.get(entity).remove(type);
    if (links.containsKey(type)) {
      links.get(type).remove(entity);
    }
  }

  void detachAll(Class<?> relationship, Entity target) {
    sources(relationship, target).forEach(source -> remove(source, relationship));
  }

  void despawn(Entity entity) {
    sources(ChildOf.class, entity).forEach(this::despawn);
    for (Class<?> relationship : links.keySet()) {
      detachAll(relationship, entity);
      remove(entity, relationship);
    }
    entities.remove(entity);
  }

  List<Entity> sources(Class<?> relationship, Entity target) {
    Map<Entity, Entity> targets = links.get(relationship);
    return targets.keySet().stream().filter(source -> targets.get(source).equals(target)).toList();
  }

  boolean descendsFrom(Entity entity, Entity ancestor) {
    return entity != null
        && (entity.equals(ancestor)
            || descendsFrom(links.get(ChildOf.class).get(entity), ancestor));
  }
}
