package dev.covey.ecs.spi;

import dev.covey.ecs.Entity;

/** The entities that have one set of table components. */
public interface Table {
  /** The entity in a row. */
  Entity entity(int row);

  /** The {@link Entity#bits} of the entity in a row. */
  long entityBits(int row);

  /** Its number in its world. */
  int id();
}
