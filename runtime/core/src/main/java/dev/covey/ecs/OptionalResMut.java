package dev.covey.ecs;

/**
 * Write access to a resource that the world may lack. While it does, {@link #set} and {@link
 * #setIfDifferent} add it.
 *
 * @param <T> the resource type
 */
public interface OptionalResMut<T> extends OptionalRes<T>, ResMut<T> {}
