package dev.covey.ecs;

import java.util.NoSuchElementException;

/** An entity was despawned, or is not spawned yet. */
public final class NoSuchEntityException extends NoSuchElementException {
  private static final long serialVersionUID = 1;

  /** Makes the exception with its message. */
  public NoSuchEntityException(String message) {
    super(message);
  }
}
