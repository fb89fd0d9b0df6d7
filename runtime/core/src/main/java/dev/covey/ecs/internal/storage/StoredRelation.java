package dev.covey.ecs.internal.storage;

import dev.covey.ecs.spi.Column;

/** What storage must know of the relationship of which a component is one side. */
public interface StoredRelation {
  /** Whether this is the side that lists the sources, which the world keeps. */
  boolean isListSide(Store<?> store);

  /** The refusal of an attempt to insert the list side. */
  IllegalArgumentException keptByWorld();

  /** Throws if giving {@code source} this value would close a loop that is not allowed. */
  void refuseLoop(long source, Object value);

  /** The side that the world keeps on targets. */
  Store<?> listSide();

  /** The entity that a value of the other side points at. */
  long targetIn(Object pointer);

  /** The same for a value in a column. */
  long targetIn(Column<?> column, int row);
}
