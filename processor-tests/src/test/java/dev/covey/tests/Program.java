package dev.covey.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.covey.processor.CoveyIndexProcessor;
import dev.covey.processor.CoveyLinkProcessor;
import dev.covey.processor.CoveyNoteProcessor;
import dev.covey.processor.CoveyProcessor;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** A small user's program, compiled with the processor. */
public final class Program {
  private static final String HEADER =
      "package game; import dev.covey.annotation.*; import dev.covey.app.*;"
          + " import dev.covey.ecs.*; import dev.covey.reflect.*; import java.util.*;"
          + " public class Game { ";
  private static final String CLASS_OUTPUT = "/CLASS_OUTPUT/";

  private final Compilation compilation;

  private Program(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Compiles the members of a class {@code game.Game}. Their first line is line 1. */
  public static Program of(String members, Processor... otherProcessors) {
    return compile(Map.of("game.Game", HEADER + members + "}"), List.of(), otherProcessors);
  }

  /** As {@link #of}, with more options for the compiler. */
  public static Program withOptions(String members, String... options) {
    return compile(Map.of("game.Game", HEADER + members + "}"), List.of(options));
  }

  /** Compiles whole files, by the qualified names of their classes, with more options. */
  public static Program compile(
      Map<String, String> files, List<String> options, Processor... otherProcessors) {
    List<Processor> processors =
        new ArrayList<>(
            List.of(
                new CoveyIndexProcessor(),
                new CoveyLinkProcessor(),
                new CoveyNoteProcessor(),
                new CoveyProcessor()));
    processors.addAll(List.of(otherProcessors));
    return new Program(
        Compiler.javac()
            .withProcessors(processors)
            .withOptions(
                Stream.concat(Stream.of("-Xlint:all,-processing,-path"), options.stream()).toList())
            .compile(
                new TreeMap<>(files)
                    .entrySet().stream()
                        .map(
                            file -> JavaFileObjects.forSourceString(file.getKey(), file.getValue()))
                        .toList()));
  }

  /** Each warning, as {@code File.java:line: text}. */
  public List<String> warnings() {
    return compilation.warnings().stream().map(Program::describe).toList();
  }

  /** Writes the class output to the folder, and returns a class path that includes it. */
  public String install(Path folder) throws IOException {
    compiles();
    writeClasses(folder);
    return folder + File.pathSeparator + System.getProperty("java.class.path");
  }

  /** Asserts that the only error has this code, stands at this line and holds these words. */
  public void failsWith(String code, int line, String... words) {
    assertThat(errors()).hasSize(1);
    assertThat(errors().get(0)).startsWith("Game.java:" + line + ": [" + code + "]");
    for (String word : words) {
      assertThat(errors().get(0)).contains(word);
    }
  }

  /** Each error, as {@code File.java:line: text}. */
  public List<String> errors() {
    return compilation.errors().stream().map(Program::describe).toList();
  }

  /** Asserts that there is no error and no warning. */
  public void compiles() {
    assertThat(errors()).isEmpty();
    assertThat(compilation.warnings().stream().map(Program::describe)).isEmpty();
  }

  /**
   * The result of {@code public static Object run()}, as text. Classes are written to the folder.
   */
  public String run(Path folder) {
    compiles();
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {writeClasses(folder)}, outer)) {
      thread.setContextClassLoader(loader);
      return String.valueOf(loader.loadClass("game.Game").getMethod("run").invoke(null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The program failed", e);
    } finally {
      thread.setContextClassLoader(outer);
    }
  }

  /** Loads the classes of a program that may have warnings. They are written to the folder. */
  public URLClassLoader load(Path folder) throws IOException {
    assertThat(errors()).isEmpty();
    return new URLClassLoader(new URL[] {writeClasses(folder)}, Program.class.getClassLoader());
  }

  private URL writeClasses(Path folder) throws IOException {
    for (JavaFileObject file : compilation.generatedFiles()) {
      String path = file.toUri().getPath();
      // A file that a processor only looked for is listed too, and was never modified.
      if (path.startsWith(CLASS_OUTPUT) && file.getLastModified() != 0) {
        Path target = folder.resolve(path.substring(CLASS_OUTPUT.length()));
        Files.createDirectories(target.getParent());
        try (InputStream in = file.openInputStream()) {
          Files.write(target, in.readAllBytes());
        }
      }
    }
    return folder.toUri().toURL();
  }

  private static String describe(Diagnostic<? extends JavaFileObject> diagnostic) {
    String file = diagnostic.getSource() == null ? "" : diagnostic.getSource().getName();
    return "%s:%d: %s"
        .formatted(
            file.substring(file.lastIndexOf('/') + 1),
            diagnostic.getLineNumber(),
            diagnostic.getMessage(Locale.ROOT));
  }
}
