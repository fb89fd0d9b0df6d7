package dev.covey.ecs.internal.system;

import dev.covey.ecs.SystemException;
import dev.covey.ecs.internal.query.RowFailure;

/**
 * How an error names a method.
 *
 * @param role such as "System" or "Condition"
 * @param place empty, or such as " in schedule Update"
 */
record Culprit(String role, String name, String place) {
  Culprit named(String other) {
    return new Culprit(role, other, place);
  }

  SystemException failed(Throwable thrown) {
    if (thrown instanceof RowFailure row) {
      return new SystemException(
          name, this + " failed at entity " + row.entity() + ": " + row.getCause(), row.getCause());
    }
    return new SystemException(name, this + " failed: " + thrown, thrown);
  }

  @Override
  public String toString() {
    return role + " " + name + place;
  }
}
