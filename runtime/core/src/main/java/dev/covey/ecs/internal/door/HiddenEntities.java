package dev.covey.ecs.internal.door;

import dev.covey.ecs.Filter;

/** The door for states, whose scopes must end every entity that has one. */
public enum HiddenEntities implements Filter {
  /**
   * Lets a query see disabled entities of every kind, and observers. It must stand outside any
   * "or".
   */
  INCLUDED
}
