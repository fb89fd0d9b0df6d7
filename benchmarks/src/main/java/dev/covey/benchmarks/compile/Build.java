package dev.covey.benchmarks.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** One run of javac in this JVM, with debug information, as Maven and Gradle run it. */
record Build(Path classes, Path generated, double wholeMillis, double processorMillis) {
  /** New instances of Covey's processors. */
  static List<Processor> coveysProcessors() {
    return ServiceLoader.load(Processor.class).stream()
        .filter(each -> each.type().getName().startsWith("dev.covey."))
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  /** Compiles the texts, given by their classes' simple names, under the folder {@code work}. */
  static Build run(Path work, Map<String, String> texts, List<Processor> processors, String... more)
      throws IOException {
    Path folder = Files.createDirectories(work.resolve("src"));
    Path classes = Files.createDirectory(work.resolve("classes"));
    Path generated = Files.createDirectory(work.resolve("generated"));
    List<Path> sources = new ArrayList<>();
    for (Map.Entry<String, String> each : texts.entrySet()) {
      sources.add(Files.writeString(folder.resolve(each.getKey() + ".java"), each.getValue()));
    }
    List<String> options = new ArrayList<>(List.of(more));
    options.addAll(List.of("-g", "-d", classes.toString(), "-s", generated.toString()));
    List<TimedProcessor> timed = processors.stream().map(TimedProcessor::new).toList();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    long start = System.nanoTime();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(timed);
      if (!task.call()) {
        throw new IllegalStateException("The sources did not compile");
      }
    }
    return new Build(
        classes,
        generated,
        (System.nanoTime() - start) / 1e6,
        timed.stream().mapToLong(TimedProcessor::nanos).sum() / 1e6);
  }

  /** The files under a folder whose names end so, in order. */
  static List<Path> filesIn(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
