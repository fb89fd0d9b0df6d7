package dev.covey.scene.internal.file;

import dev.covey.serial.internal.door.data.Problem;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.Set;

/** Replaces a file so that a crash or a full disk leaves either the old content or the new. */
public final class AtomicFile {
  private AtomicFile() {}

  public static void replace(Path file, Problem.Writing content) throws IOException {
    replace(file, content, new PatientMove());
  }

  static void replace(Path file, Problem.Writing content, PatientMove mover) throws IOException {
    // A link stays a link: what it names is replaced.
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = target.getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new IOException(file + " is a folder. Name a file.");
    }
    if (isReadOnly(target)) {
      throw new IOException(
          file
              + " is read-only, so it was not replaced. Allow writing to it, or save under another name.");
    }
    TemporaryFiles.removeAbandoned(Files.createDirectories(folder));
    Path temporary = TemporaryFiles.nameIn(folder);
    try {
      write(temporary, target, content);
    } catch (Throwable failure) {
      discard(temporary, failure);
      throw failure;
    }
    try {
      mover.move(temporary, target);
    } catch (IOException e) {
      // The temporary file is whole, and the only copy of what was to be saved.
      throw new IOException(
          file
              + " could not be replaced ("
              + e
              + "). It may be read-only, or open in another program. What was to be saved is in "
              + TemporaryFiles.keep(temporary)
              + ": rename that file, or save again and delete it.",
          e);
    }
    makeRenameLast(folder);
  }

  /**
   * A rename asks only the folder, and an administrator may write anything, so the file's own marks
   * count.
   */
  private static boolean isReadOnly(Path target) throws IOException {
    if (!Files.exists(target)) {
      return false;
    }
    return !Files.isWritable(target)
        || (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null
            && Collections.disjoint(
                Files.getPosixFilePermissions(target),
                Set.of(
                    PosixFilePermission.OWNER_WRITE,
                    PosixFilePermission.GROUP_WRITE,
                    PosixFilePermission.OTHERS_WRITE)));
  }

  private static void write(Path temporary, Path target, Problem.Writing content)
      throws IOException {
    try (FileChannel channel =
        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      content.to(Channels.newOutputStream(channel));
      channel.force(true);
    }
  }

  private static void discard(Path temporary, Throwable failure) {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      failure.addSuppressed(e); // A scanner may hold it, which must not hide why the save failed.
    }
  }

  private static void makeRenameLast(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException ignored) {
      // Not every system can flush a folder, and the file is whole either way.
    }
  }
}
