package dev.covey.ecs.internal;

import dev.covey.ecs.ErrorHandler;
import dev.covey.ecs.SystemException;
import java.lang.System.Logger.Level;

/** The error handlers that come with Covey. */
public enum StandardHandler implements ErrorHandler {
  BY_SEVERITY,
  STRICT,
  LOGGING;

  boolean throwsOn(SystemException error) {
    return this == STRICT || (this == BY_SEVERITY && !error.isWarning());
  }

  @Override
  public void handle(SystemException error) {
    if (throwsOn(error)) {
      throw error;
    }
    // Looked up late, because starting the logging framework is slow.
    System.Logger log = System.getLogger("dev.covey.ecs");
    if (error.isWarning()) {
      log.log(Level.WARNING, error.getMessage());
    } else {
      log.log(Level.ERROR, error.getMessage(), error);
    }
  }
}
