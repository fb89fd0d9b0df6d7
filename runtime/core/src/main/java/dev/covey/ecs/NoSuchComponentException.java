package dev.covey.ecs;

import java.util.NoSuchElementException;

/** An entity lacks a component, or does not match a query. */
public final class NoSuchComponentException extends NoSuchElementException {
  private static final long serialVersionUID = 1;

  /** Makes the exception with its message. */
  public NoSuchComponentException(String message) {
    super(message);
  }
}
