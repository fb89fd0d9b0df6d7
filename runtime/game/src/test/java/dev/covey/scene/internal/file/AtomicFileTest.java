package dev.covey.scene.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Saves while a scanner holds the file, on a clock that only the pauses move. */
class AtomicFileTest {
  @TempDir Path folder;
  private Path file;

  private static class Scanner extends PatientMove {
    private final IOException refusal;
    private final long holdsMillis;
    long now;
    Path temporary;

    Scanner(IOException refusal, long holdsMillis) {
      this.refusal = refusal;
      this.holdsMillis = holdsMillis;
    }

    @Override
    void rename(Path source, Path target) throws IOException {
      temporary = source;
      if (now < holdsMillis) {
        throw refusal;
      }
      super.rename(source, target);
    }

    @Override
    void pause(long millis) throws InterruptedException {
      now += millis;
    }
  }

  static List<IOException> refusals() {
    return List.of(
        new AccessDeniedException("save"),
        new FileSystemException("save", null, "it is being used by another process"));
  }

  @BeforeEach
  void saveOnce() throws IOException {
    file = Files.writeString(folder.resolve("save"), "old");
  }

  private void save(Scanner scanner) throws IOException {
    AtomicFile.replace(file, out -> out.write("new".getBytes(UTF_8)), scanner);
  }

  private void assertBothCopiesSurvive(Scanner scanner) {
    assertThatIOException()
        .isThrownBy(() -> save(scanner))
        .withMessageContaining("save could not be replaced")
        .withMessageContaining(kept(scanner).toString());
    assertThat(file).hasContent("old");
    assertThat(kept(scanner)).hasContent("new");
  }

  private static Path kept(Scanner scanner) {
    return Path.of(scanner.temporary.toString().replace(".part", ".tmp"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aSaveGoesThroughSoonAfterTheScannerLetsGo(IOException refusal) throws IOException {
    Scanner scanner = new Scanner(refusal, 1_500);
    save(scanner);
    assertThat(scanner.now).isBetween(1_500L, 1_600L);
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("save");
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aFileThatStaysHeldCostsNeitherCopy(IOException refusal) {
    Scanner scanner = new Scanner(refusal, Long.MAX_VALUE);
    assertBothCopiesSurvive(scanner);
    assertThat(scanner.now).isBetween(2_000L, 2_100L);
  }

  @Test
  void aRefusalThatCannotPassIsNotWaitedFor() {
    Scanner scanner = new Scanner(new AtomicMoveNotSupportedException("a", "b", "never"), 1);
    assertBothCopiesSurvive(scanner);
    assertThat(scanner.now).isZero();
  }

  @Test
  void anInterruptEndsTheWaitAndIsKept() {
    assertBothCopiesSurvive(
        new Scanner(new AccessDeniedException("save"), 1) {
          @Override
          void pause(long millis) throws InterruptedException {
            throw new InterruptedException();
          }
        });
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aReadOnlyFileStays() throws IOException {
    assertThat(file.toFile().setWritable(false, false)).isTrue();
    assertThatIOException()
        .isThrownBy(() -> AtomicFile.replace(file, out -> out.write(1)))
        .withMessageContaining("read-only");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("save");
    assertThat(file.toFile().setWritable(true)).isTrue();
  }

  @Test
  void onlyWhatAKilledSaveLeftIsRemoved() throws IOException {
    String ended = ".save-999999999-1-";
    Path killed = Files.createFile(folder.resolve(ended + UUID.randomUUID() + ".part"));
    Path told =
        TemporaryFiles.keep(Files.createFile(folder.resolve(ended + UUID.randomUUID() + ".part")));
    Path toldEarlier = Files.createFile(folder.resolve(".save-" + UUID.randomUUID() + ".tmp"));
    AtomicFile.replace(
        file,
        out -> {
          AtomicFile.replace(folder.resolve("other"), inner -> inner.write(1));
          out.write("new".getBytes(UTF_8));
        });
    assertThat(killed).doesNotExist();
    assertThat(told).exists();
    assertThat(toldEarlier).exists();
    assertThat(file).hasContent("new");
  }
}
