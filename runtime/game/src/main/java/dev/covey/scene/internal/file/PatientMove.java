package dev.covey.scene.internal.file;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * An atomic rename that waits for other programs. Windows refuses one while either file is open,
 * and virus scanners, indexers and sync clients open every new file for a moment.
 */
class PatientMove {
  private static final long PATIENCE_MILLIS = 2_000;
  private static final long LONGEST_PAUSE_MILLIS = 100;

  /** Replaces the target, or throws and leaves both files as they were. */
  final void move(Path source, Path target) throws IOException {
    long waited = 0;
    for (long pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      try {
        rename(source, target);
        return;
      } catch (FileSystemException refusal) {
        if (waited >= PATIENCE_MILLIS || !mayPass(refusal)) {
          throw refusal;
        }
      }
      try {
        pause(pause);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("Interrupted while another program held the file");
      }
      waited += pause;
    }
  }

  /** A held target gives "access denied", and a held source an error with no class of its own. */
  private static boolean mayPass(FileSystemException refusal) {
    return refusal instanceof AccessDeniedException
        || refusal.getClass() == FileSystemException.class;
  }

  void rename(Path source, Path target) throws IOException {
    Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
  }

  void pause(long millis) throws InterruptedException {
    Thread.sleep(millis);
  }
}
