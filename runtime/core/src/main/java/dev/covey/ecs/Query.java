package dev.covey.ecs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * The entities that have some components and pass some filters. Loops over one query may nest.
 *
 * @param <T> what is fetched for each entity: a component, a view or the {@link Entity}
 */
public interface Query<T> extends Iterable<T> {
  /** The data of each matching entity, in an order that depends only on the world's history. */
  @Override
  Iterator<T> iterator();

  /**
   * The data of one entity.
   *
   * @throws NoSuchEntityException if the entity is not alive
   * @throws NoSuchComponentException if it does not match the query
   */
  T get(Entity entity);

  /** Whether the entity is alive and matches. */
  boolean contains(Entity entity);

  /** How many entities match. */
  int count();

  /** Whether no entity matches. */
  boolean isEmpty();

  /** The data of an entity, or nothing if it is dead or does not match. */
  default Optional<T> find(Entity entity) {
    return contains(entity) ? Optional.of(get(entity)) : Optional.empty();
  }

  /**
   * The data of several entities, in the order given. Throws as {@link #get} does.
   *
   * @throws IllegalArgumentException if an entity is given twice
   */
  default List<T> getMany(Entity... entities) {
    Set<Entity> seen = new HashSet<>();
    List<T> data = new ArrayList<>(entities.length);
    for (Entity entity : entities) {
      if (!seen.add(entity)) {
        throw new IllegalArgumentException(
            "Entity " + entity + " is given to getMany() twice. Give each entity once.");
      }
      data.add(get(entity));
    }
    return Collections.unmodifiableList(data);
  }

  /**
   * The data of the only match.
   *
   * @throws IllegalStateException if there are none or several
   */
  T single();

  /** Visits each pair of two different entities once, the earlier of the two first. */
  void forEachPair(BiConsumer<? super T, ? super T> action);

  /**
   * Visits every match, on the world's threads. The action may write to the data that it is given,
   * and not to other entities or to resources. It may use commands and message writers, whose work
   * is put in the order of the rows. If it throws, the other pieces of 1,024 entities still run,
   * and the earliest entity's exception is then thrown.
   */
  void forEachParallel(Consumer<? super T> action);
}
