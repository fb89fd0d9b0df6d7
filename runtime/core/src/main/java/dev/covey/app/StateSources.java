package dev.covey.app;

import java.util.Optional;

/** The values of the states from which a sub-state or computed state follows. */
public interface StateSources {
  /**
   * The source's value, or nothing while it is absent.
   *
   * @throws IllegalArgumentException if the type was not listed as a source
   */
  <S> Optional<S> find(Class<S> source);
}
