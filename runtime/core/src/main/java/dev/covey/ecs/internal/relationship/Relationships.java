package dev.covey.ecs.internal.relationship;

import dev.covey.ecs.Related;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.command.CommandQueue;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.spi.RelationshipTargetType;
import dev.covey.ecs.spi.RelationshipType;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Pairs the two sides of each relationship that a world meets. */
public final class Relationships {
  private final WorldStorage storage;
  private final CommandQueue queue;
  private final Errors errors;

  public Relationships(WorldStorage storage, CommandQueue queue, Errors errors) {
    this.storage = storage;
    this.queue = queue;
    this.errors = errors;
  }

  /** Both sides are immutable, so a system that walks them conflicts with no other. */
  public Related related(Class<?> relationship) {
    return of(relationship).walks();
  }

  /** The relationship of which this class is either side. */
  public Relation<?, ?> of(Class<?> side) {
    Relation<?, ?> relation = Relation.of(storage.stores().of(side));
    if (relation == null) {
      throw Companions.notA("Relationship", side);
    }
    return relation;
  }

  /** Called when the world first meets a component, before any entity has it. */
  public void onRegistered(Store<?> component) {
    Object companion = companionOf(component);
    if (companion instanceof RelationshipTargetType<?> list) {
      storage.stores().of(list.sourceSide());
    } else if (companion instanceof RelationshipType<?> pointer) {
      pair(component, storage.stores().of(pointer.targetSide()));
    }
  }

  @SuppressWarnings("unchecked") // The index files each companion under its own class.
  private <S, T> void pair(Store<S> source, Store<T> target) {
    Relation<S, T> relation =
        new Relation<>(
            storage,
            queue,
            errors,
            source,
            (RelationshipType<S>) Objects.requireNonNull(companionOf(source)),
            target,
            (RelationshipTargetType<T>) Objects.requireNonNull(companionOf(target)));
    for (Store<?> side : List.of(source, target)) {
      side.joinRelation(relation);
    }
  }

  private static @Nullable Object companionOf(Store<?> component) {
    return GeneratedTypes.companion(Facet.RELATIONSHIP, component.type().javaClass());
  }
}
