package dev.covey.ecs.internal.relationship;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Related;
import dev.covey.ecs.internal.storage.Entities;
import dev.covey.ecs.spi.Fields;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The walks over one relationship's graph. It keeps no state, so any thread may use it. */
final class Walks implements Related {
  private final Entities entities;
  private final Relation<?, ?> relation;

  Walks(Entities entities, Relation<?, ?> relation) {
    this.entities = entities;
    this.relation = relation;
  }

  @Override
  public Optional<Entity> target(Entity entity) {
    return Optional.ofNullable(Fields.entity(relation.targetOf(alive(entity))));
  }

  @Override
  public List<Entity> sources(Entity entity) {
    return relation.sources(alive(entity));
  }

  @Override
  public List<Entity> ancestors(Entity entity) {
    int distinct = relation.routeLength(alive(entity));
    List<Entity> found = new ArrayList<>();
    for (long at = relation.targetOf(entity.bits());
        at != Relation.NONE;
        at = relation.targetOf(at)) {
      if (found.size() + 1 == distinct) {
        throw relation.loopFrom(at);
      }
      found.add(Entity.fromBits(at));
    }
    return found;
  }

  @Override
  public Entity root(Entity entity) {
    List<Entity> ancestors = ancestors(entity);
    return ancestors.isEmpty() ? entity : ancestors.get(ancestors.size() - 1);
  }

  @Override
  public List<Entity> descendants(Entity entity) {
    List<Entity> found = new ArrayList<>(sources(entity));
    for (int i = 0; i < found.size(); i++) {
      found.addAll(sourcesBelow(found.get(i), entity));
    }
    return found;
  }

  @Override
  public List<Entity> descendantsDepthFirst(Entity entity) {
    List<Entity> found = new ArrayList<>();
    ArrayDeque<Entity> waiting = new ArrayDeque<>(sources(entity));
    while (!waiting.isEmpty()) {
      Entity next = waiting.pop();
      found.add(next);
      List<Entity> below = sourcesBelow(next, entity);
      for (int i = below.size() - 1; i >= 0; i--) {
        waiting.push(below.get(i));
      }
    }
    return found;
  }

  @Override
  public List<Entity> leaves(Entity entity) {
    return descendantsDepthFirst(entity).stream()
        .filter(each -> relation.sources(each.bits()).isEmpty())
        .toList();
  }

  @Override
  public List<Entity> siblings(Entity entity) {
    return relation.sources(relation.targetOf(alive(entity))).stream()
        .filter(each -> !each.equals(entity))
        .toList();
  }

  /** A source has one target, so the only loop that a walk down can meet holds its start. */
  private List<Entity> sourcesBelow(Entity descendant, Entity start) {
    if (descendant.equals(start)) {
      throw relation.loopFrom(start.bits());
    }
    return relation.sources(descendant.bits());
  }

  private long alive(Entity entity) {
    entities.requireTable(entity.bits());
    return entity.bits();
  }
}
