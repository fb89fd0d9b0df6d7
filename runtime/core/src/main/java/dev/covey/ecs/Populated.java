package dev.covey.ecs;

/**
 * A query parameter whose system is skipped while no entity matches.
 *
 * @param <T> what is fetched for each entity
 */
public interface Populated<T> extends Query<T> {}
