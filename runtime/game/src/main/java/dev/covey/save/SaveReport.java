package dev.covey.save;

import dev.covey.annotation.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The message that tells how a save or a load ended.
 *
 * @param file the file that was asked for
 * @param isLoad whether it was a load
 * @param failure why nothing was saved or loaded, such as a {@code NoSuchFileException} or a {@code
 *     SerialException}
 * @param warnings what could not be kept, and what to do about it
 */
@Message
public record SaveReport(
    Path file, boolean isLoad, Optional<Exception> failure, List<String> warnings) {
  /** Whether the game was saved or loaded. */
  public boolean succeeded() {
    return failure.isEmpty();
  }

  /** Throws the failure, if there is one. An {@code IOException} is wrapped in an unchecked one. */
  public void throwIfFailed() {
    switch (failure.orElse(null)) {
      case null -> {}
      case RuntimeException e -> throw e;
      case IOException e -> throw new UncheckedIOException(describe(e), e);
      case Exception e -> throw new IllegalStateException(describe(e), e);
    }
  }

  String describe(Exception e) {
    return "Cannot " + (isLoad ? "load " : "save ") + file + ": " + e;
  }
}
