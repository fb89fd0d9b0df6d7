package dev.covey.tests.reflect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.tests.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MirrorLoaderTest {
  @Test
  void aMirrorIsFoundThoughItsClassComesFromAParentLoader(@TempDir Path folder) {
    Program program =
        Program.of(
            """
            @Reflect(mirror = java.time.Year.class, opaque = true) static final class YearMirror {}
            public static Object run() { return TypeRegistry.discover().get(java.time.Year.class).kind(); }
            """);

    assertThat(program.run(folder)).isEqualTo("OPAQUE");
  }
}
