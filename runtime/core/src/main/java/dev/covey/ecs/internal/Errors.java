package dev.covey.ecs.internal;

import dev.covey.ecs.ErrorHandler;
import dev.covey.ecs.SystemException;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes a world's failures to its handler. */
public final class Errors {
  private final ArrayDeque<SystemException> deferred = new ArrayDeque<>();
  private ErrorHandler handler = StandardHandler.BY_SEVERITY;

  public Errors() {}

  public void setHandler(ErrorHandler handler) {
    this.handler = Objects.requireNonNull(handler, "handler");
  }

  /** Hands a failure to the handler, which by default throws it. */
  public void report(SystemException error) {
    handler.handle(error);
  }

  /** Keeps a failure until the change that met it is complete, so that it never stops halfway. */
  public void defer(SystemException failure) {
    deferred.add(failure);
  }

  public boolean hasDeferred() {
    return !deferred.isEmpty();
  }

  /** Hands the kept failures to the handler, and adds what it throws to {@code thrown}. */
  public @Nullable Throwable reportDeferred(@Nullable Throwable thrown) {
    Throwable first = thrown;
    while (!deferred.isEmpty()) {
      try {
        report(deferred.remove());
      } catch (RuntimeException | Error e) {
        first = Failures.add(first, e);
      }
    }
    return first;
  }

  /** Whether the handler is known to throw this. Any thread may ask. */
  public boolean isFatal(SystemException error) {
    return handler instanceof StandardHandler standard && standard.throwsOn(error);
  }
}
