package dev.covey.ecs;

/**
 * Read access to a resource that the world may lack. While it does, {@link #get} throws {@link
 * NoSuchResourceException}, and the resource is neither added nor changed.
 *
 * @param <T> the resource type
 */
public interface OptionalRes<T> extends Res<T> {
  /** Whether the world has the resource. */
  boolean isPresent();

  /** The resource as {@link #get} gives it, or {@code fallback} if the world has none. */
  T orElse(T fallback);
}
