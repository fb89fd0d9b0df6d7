package dev.covey.ecs.internal.storage;

import static java.util.Objects.requireNonNull;

import dev.covey.ecs.Entity;
import dev.covey.ecs.spi.Column;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the changes that would give an entity two {@linkplain Rivalries rivals}.
 *
 * <p>Rivals within a shape are found when it is made. Rivals in a table are looked for until a move
 * from that table has been cached, which proves that there are none. Only rivals in sparse sets are
 * looked up for each entity.
 */
public final class Exclusions {
  /** Stands for an entity that has no id yet. */
  public static final long UNBORN = -1;

  /** A component that an entity is to get, and its rival. */
  public record Clash(Store<?> arriving, Store<?> rival) {
    /** The refusal of an entity that is to get both. */
    public IllegalArgumentException together(String entity, BundleShape shape) {
      return new IllegalArgumentException(
          "%s cannot get both %s and %s, because %s. Leave one of them out."
              .formatted(entity, shape.describe(arriving), shape.describe(rival), reason()));
    }

    /** The refusal of an entity that has the rival. */
    public IllegalArgumentException held(String entity, BundleShape shape) {
      return new IllegalArgumentException(
          "%s cannot get %s while it has %s, because %s. To swap them, remove %3$s first."
              .formatted(entity, shape.describe(arriving), rival, reason()));
    }

    /** The refusal of a link whose target has the rival of the list that it would get. */
    public IllegalArgumentException linked(String source, Store<?> pointer, String target) {
      return new IllegalArgumentException(
          "%s cannot get %s: its target, %s, would have both %s and %s, but %s. Choose another target, or remove %5$s from it first."
              .formatted(source, pointer, target, arriving, rival, reason()));
    }

    String reason() {
      return Rivalries.reason(arriving, rival);
    }
  }

  private final Entities entities;
  private final Stores stores;
  private final Archetypes archetypes;
  private final Structure structure;

  Exclusions(Entities entities, Stores stores, Archetypes archetypes, Structure structure) {
    this.entities = entities;
    this.stores = stores;
    this.archetypes = archetypes;
    this.structure = structure;
  }

  /** How a refusal that begins with an entity names it. */
  public static String subject(long entity) {
    return entity == UNBORN ? "A new entity" : "Entity " + Entity.fromBits(entity);
  }

  /** Refuses to give a living entity a shape whose rival it has. */
  public void checkInsertion(long entity, BundleShape shape) {
    Clash clash = clashOn(entity, shape);
    if (clash != null) {
      throw clash.held(subject(entity), shape);
    }
  }

  /** What keeps an entity from getting the shape; null if nothing does, or if it is not alive. */
  public @Nullable Clash clashOn(long entity, BundleShape shape) {
    int table = shape.hasRivals(stores) ? entities.table(entity) : -1;
    if (table < 0) {
      return null;
    }
    Archetype source = archetypes.get(table);
    Store<?> rival = firstHeld(shape.rivalsToLookFor(source), source, entity);
    return rival == null ? null : new Clash(requireNonNull(shape.rivalOf(rival)), rival);
  }

  /** Refuses links among the values whose targets could not list their source. */
  public void checkTargets(long source, BundleShape shape, ValueList values, int from) {
    Store<?>[] members = shape.members();
    for (int i = 0; stores.hasRivals() && i < members.length; i++) {
      StoredRelation relation = members[i].relation;
      if (relation != null) {
        checkTarget(source, members[i], relation.targetIn(values.get(from + i)));
      }
    }
  }

  /** The same for the values in one row of a column for each member. */
  public void checkTargets(long source, BundleShape shape, Column<?>[] staged, int row) {
    Store<?>[] members = shape.members();
    for (int i = 0; stores.hasRivals() && i < members.length; i++) {
      StoredRelation relation = members[i].relation;
      if (relation != null) {
        checkTarget(source, members[i], relation.targetIn(staged[i], row));
      }
    }
  }

  /** Refuses a link whose target could not list its source. */
  public void checkTarget(long source, Store<?> pointer, long target) {
    Clash clash = clashOn(target, listShapeOf(pointer));
    if (clash != null) {
      throw clash.linked(subject(source), pointer, "entity " + Entity.fromBits(target));
    }
  }

  /** What the target of this side of a relationship gets. */
  public BundleShape listShapeOf(Store<?> pointer) {
    return structure.shapeAlone(requireNonNull(pointer.relation).listSide());
  }

  /** The first of the components that an entity of this table has, or null. */
  static @Nullable Store<?> firstHeld(Store<?>[] components, Archetype table, long entity) {
    for (Store<?> component : components) {
      SparseSet<?> set = component.sparseSet();
      if (set != null ? set.slot(entity) >= 0 : table.has(component.id())) {
        return component;
      }
    }
    return null;
  }
}
