package dev.covey.ecs.internal.storage;

/** What storage must know of the relationship of which a component is one side. */
public interface StoredRelation {
  /** Whether this is the side that lists the sources, which the world keeps. */
  boolean isListSide(Store<?> store);

  /** The refusal of an attempt to insert the list side. */
  IllegalArgumentException keptByWorld();

  /** Throws if giving {@code source} this value would close a loop that is not allowed. */
  void refuseLoop(long source, Object value);
}
