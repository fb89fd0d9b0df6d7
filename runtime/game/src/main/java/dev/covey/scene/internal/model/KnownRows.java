package dev.covey.scene.internal.model;

import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.ecs.spi.RelationshipTargetType;
import dev.covey.ecs.spi.RelationshipType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The values of one reflected component. */
public record KnownRows<T>(ReflectType<T> type, ComponentRows<T> rows) {
  @SuppressWarnings("unchecked") // A component's type is not generic, so its key is its class.
  public static <T> KnownRows<T> empty(ReflectType<T> type) {
    return new KnownRows<>(type, ComponentRows.of((Class<T>) type.key().rawType()));
  }

  /** Null unless this is the side of a relationship that points. */
  @SuppressWarnings("unchecked") // The index files each companion under its own class.
  public @Nullable RelationshipType<T> pointer() {
    return side() instanceof RelationshipType<?> found ? (RelationshipType<T>) found : null;
  }

  /** Null unless this is the side of a relationship that lists. */
  @SuppressWarnings("unchecked") // The index files each companion under its own class.
  public @Nullable RelationshipTargetType<T> list() {
    return side() instanceof RelationshipTargetType<?> found
        ? (RelationshipTargetType<T>) found
        : null;
  }

  /** The chosen rows with their entities replaced, sharing nothing that can change. */
  public KnownRows<T> copy(LongUnaryOperator entities, @Nullable IntPredicate chosen) {
    ValueCopier copier = new ValueCopier(type, entities);
    if (copier.changesNothing() && chosen == null) {
      return this;
    }
    KnownRows<T> copy = empty(type);
    for (int i = 0; i < rows.size(); i++) {
      if (chosen == null || chosen.test(i)) {
        copy.rows.add(rows.owners()[i], copier.copy(rows.values.get(i)));
      }
    }
    return copy;
  }

  public boolean holdsEntities() {
    return new ValueCopier(type, key -> key).holdsEntity(type);
  }

  private @Nullable Object side() {
    return GeneratedTypes.companion(Facet.RELATIONSHIP, type.key().rawType());
  }
}
