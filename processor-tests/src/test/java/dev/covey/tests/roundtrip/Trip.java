package dev.covey.tests.roundtrip;

import dev.covey.ecs.Entity;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;

/**
 * One path that a value can take through Covey.
 *
 * @param excuses what the path may refuse a value for
 */
record Trip(String name, Promise promise, Set<Quirk> excuses, Route route) {
  /** What comes back. */
  enum Promise {
    /** The value, with its collections' classes. It may be the very object. */
    KEPT,
    /** The same, but sharing nothing that can change. */
    COPIED,
    /** A value made anew from data, which has no place for a collection's class. */
    REBUILT,
    /** The same, from a form for other programs: with a warning, only the contents come back. */
    EXPORTED,
    /** The same, from a client that was shown the value in Bevy's protocol. */
    VIEWED
  }

  boolean rebuilds() {
    return promise != Promise.KEPT && promise != Promise.COPIED;
  }

  /** Sends the value off, which may be refused. Fetching it back, with the result, must work. */
  interface Route {
    Callable<Arrival> depart(Sample sample) throws Exception;
  }

  /**
   * What came back, from each place where the value went, and the entities that now stand for the
   * sample's.
   */
  record Arrival(List<Object> values, List<Entity> entities) {}
}
