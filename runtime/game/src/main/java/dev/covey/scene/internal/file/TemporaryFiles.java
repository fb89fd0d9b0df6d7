package dev.covey.scene.internal.file;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names temporary files by the process that writes them, and removes those whose process has ended.
 * Those of earlier releases name no process. They stay, since an error may have said that one holds
 * a save.
 */
final class TemporaryFiles {
  private static final Pattern NAME =
      Pattern.compile("\\.save-(\\d{1,18})-(\\d{1,18})-[0-9a-f-]{36}\\.part");

  /** How far two readings of one process's start may differ. */
  private static final long START_SLACK_SECONDS = 60;

  private TemporaryFiles() {}

  static Path nameIn(Path folder) {
    ProcessHandle self = ProcessHandle.current();
    return folder.resolve(
        ".save-" + self.pid() + "-" + startOf(self) + "-" + UUID.randomUUID() + ".part");
  }

  /** Takes a whole save out of the reach of {@link #removeAbandoned}, and returns where it is. */
  static Path keep(Path temporary) {
    try {
      return Files.move(
          temporary,
          temporary.resolveSibling(temporary.getFileName().toString().replace(".part", ".tmp")));
    } catch (IOException held) {
      try {
        Files.createFile(noteFor(temporary));
      } catch (IOException ignored) {
        // The folder takes no change at all, and the caller's error is the one to tell.
      }
      return temporary;
    }
  }

  static void removeAbandoned(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".save-*.part")) {
      for (Path file : files) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        if (name.matches()
            && !isRunning(Long.parseLong(name.group(1)), Long.parseLong(name.group(2)))
            && Files.notExists(noteFor(file))) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException | DirectoryIteratorException ignored) {
      // Tidying must not cost a save, and the next one tries again.
    }
  }

  private static Path noteFor(Path temporary) {
    return temporary.resolveSibling(temporary.getFileName() + ".keep");
  }

  /** Numbers of processes are used again, so the start must fit too, where it is known. */
  private static boolean isRunning(long pid, long start) {
    return ProcessHandle.of(pid)
        .map(TemporaryFiles::startOf)
        .filter(
            actual -> actual == 0 || start == 0 || Math.abs(actual - start) <= START_SLACK_SECONDS)
        .isPresent();
  }

  private static long startOf(ProcessHandle process) {
    return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
  }
}
