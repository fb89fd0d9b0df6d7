package dev.covey.ecs;

import java.util.NoSuchElementException;

/** The world has no resource of a type. */
public final class NoSuchResourceException extends NoSuchElementException {
  private static final long serialVersionUID = 1;

  /** Makes the exception with its message. */
  public NoSuchResourceException(String message) {
    super(message);
  }
}
