package dev.covey.tests.reflect;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.covey.processor.CoveyIndexProcessor;
import dev.covey.processor.CoveyProcessor;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryMirrorTest {
  @TempDir Path folder;

  @Test
  void aMirrorServesALaterCompilation() throws Exception {
    Path library =
        compile(
            "lib",
            "Lib",
            "",
            """
            public class Lib {
              public static class Size { public int width; public int height; }
              @Reflect(mirror = Size.class) public record SizeMirror(int width, int height) {}
            }\
            """);
    Path game =
        compile(
            "game",
            "Room",
            File.pathSeparator + library,
            """
            /** %s */
            @Reflect(using = lib.Lib.SizeMirror.class)
            public class Room {
              lib.Lib.Size size = new lib.Lib.Size();
              public Room() { size.width = 3; }
            }\
            """
                .formatted("x".repeat(70_000)));
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {library.toUri().toURL(), game.toUri().toURL()},
            getClass().getClassLoader())) {
      TypeRegistry registry = TypeRegistry.discover(loader);
      assertThat(copyOfDefault(registry.get("game.Room"))).contains("width: 3", "height: 0");
      assertThat(registry.get("game.Room").docs()).hasSize(70_000);
      assertThat(registry.get(loader.loadClass("lib.Lib$Size")).typePath())
          .isEqualTo("lib.Lib.Size");
    }
  }

  private static <T> String copyOfDefault(ReflectType<T> type) {
    return type.toDynamic(type.fromReflect(type.toDynamic(type.defaultValue().orElseThrow())))
        .toString();
  }

  private Path compile(String packageName, String name, String libraries, String body)
      throws Exception {
    Path output = Files.createDirectory(folder.resolve(packageName));
    String source = "package " + packageName + "; import dev.covey.annotation.*; " + body;
    JavaCompiler.CompilationTask task =
        ToolProvider.getSystemJavaCompiler()
            .getTask(
                null,
                null,
                null,
                List.of(
                    "-d",
                    output.toString(),
                    "-cp",
                    System.getProperty("java.class.path") + libraries),
                null,
                List.of(JavaFileObjects.forSourceString(packageName + "." + name, source)));
    task.setProcessors(List.of(new CoveyIndexProcessor(), new CoveyProcessor()));
    assertThat(task.call()).isTrue();
    return output;
  }
}
