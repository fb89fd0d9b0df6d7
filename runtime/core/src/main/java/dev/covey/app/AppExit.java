package dev.covey.app;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;

/**
 * Ends {@link App#run} after the current update.
 *
 * @param code the exit code: 0 for success, 1 to 255 for an error
 */
@Message
@Reflect
public record AppExit(int code) {
  /** The exit of an app that finished its work. */
  public static final AppExit SUCCESS = new AppExit(0);

  /** The exit of an app that failed. */
  public static final AppExit ERROR = new AppExit(1);

  /** Refuses a code that the operating system would cut short, which turns 256 into success. */
  public AppExit {
    if (code < 0 || code > 255) {
      throw new IllegalArgumentException("The exit code is " + code + ". Give 0 to 255.");
    }
  }

  /** Whether the code is 0. */
  public boolean isSuccess() {
    return code == 0;
  }
}
