package dev.covey.tests.builds;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A user's project on disk, whose output folder lasts from one compilation to the next. */
final class Project {
  /** Covey and its libraries, without the types that these tests declare. */
  static final List<Path> COVEY =
      Pattern.compile(File.pathSeparator)
          .splitAsStream(System.getProperty("java.class.path"))
          .map(Path::of)
          .filter(entry -> Files.exists(entry) && !Files.exists(entry.resolve("dev/covey/tests")))
          .toList();

  private static final String IMPORTS =
      "import dev.covey.annotation.*; import dev.covey.app.*; import dev.covey.ecs.*;"
          + " import dev.covey.reflect.*; import java.util.*; ";

  final Path classes;
  final Path generated;
  private final Path root;
  private final Map<String, Path> sources = new TreeMap<>();
  private final List<Path> classPath = new ArrayList<>();

  Project(Path root, Project... libraries) throws IOException {
    this.root = root;
    classes = Files.createDirectories(root.resolve("classes"));
    generated = Files.createDirectories(root.resolve("generated"));
    classPath.add(classes);
    for (Project library : libraries) {
      classPath.add(library.jar());
    }
    classPath.addAll(COVEY);
  }

  /** New instances of Covey's processors, in the order in which a compiler finds them. */
  static List<Processor> processors() {
    return ServiceLoader.load(Processor.class).stream()
        .filter(provider -> provider.type().getName().startsWith("dev.covey.processor."))
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  static String path(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Writes the class with this qualified name. The first line of its text is line 1. */
  Project source(String name, String text) throws IOException {
    int dot = name.lastIndexOf('.');
    Path file = root.resolve("src/" + name.replace('.', '/') + ".java");
    Files.createDirectories(file.getParent());
    Files.writeString(
        file, dot < 0 ? text : "package " + name.substring(0, dot) + "; " + IMPORTS + text);
    sources.put(name, file);
    return this;
  }

  /** Writes {@code game.Main}, whose statements end in the result of {@link #run}. */
  Project main(String statements) throws IOException {
    return source(
        "game.Main", "public class Main { public static Object run() { " + statements + " } }");
  }

  /** Removes a class and its companions, as a build tool does when the source is deleted. */
  void delete(String name) throws IOException {
    Files.delete(sources.remove(name));
    for (Path folder : List.of(classes, generated)) {
      for (String file : filesIn(folder)) {
        if (file.matches(name.replace('.', '/') + "(Mut|Ref|_.*)?\\.\\w+")) {
          Files.delete(folder.resolve(file));
        }
      }
    }
  }

  /** Deletes all other sources, and nothing that was made from them. */
  void keepOnly(List<String> names) throws IOException {
    for (String name : List.copyOf(sources.keySet())) {
      if (!names.contains(name)) {
        Files.delete(sources.remove(name));
      }
    }
  }

  void clearGenerated() throws IOException {
    for (String file : filesIn(generated)) {
      Files.delete(generated.resolve(file));
    }
  }

  /** Compiles the named classes, or all, under {@code -Xlint:all -Werror}; returns the messages. */
  List<String> javac(String... names) throws IOException {
    // In a partial build, javac warns of each file that any processor writes again.
    return javac(
        processors(), names.length == 0 ? List.of() : List.of("-Xlint:-processing"), names);
  }

  List<String> javac(List<Processor> processors, List<String> moreOptions, String... names)
      throws IOException {
    Collection<Path> chosen =
        names.length == 0 ? sources.values() : Stream.of(names).map(sources::get).toList();
    return javac(processors, moreOptions, chosen, List.of());
  }

  /** Compiles the named classes, or all, without {@code -Werror}; returns the messages. */
  List<String> javacLeniently(List<String> moreOptions, String... names) throws IOException {
    Collection<Path> chosen =
        names.length == 0 ? sources.values() : Stream.of(names).map(sources::get).toList();
    return compile(processors(), moreOptions, chosen, List.of());
  }

  /** Compiles all sources, or if classes are named, hands only those to the processors. */
  List<String> javacOn(List<String> classNames, String... options) throws IOException {
    List<String> all = new ArrayList<>(List.of(options));
    all.add("-Xlint:-processing");
    return javac(
        processors(), all, classNames.isEmpty() ? sources.values() : List.of(), classNames);
  }

  private List<String> javac(
      List<Processor> processors,
      List<String> moreOptions,
      Collection<Path> chosen,
      List<String> classNames)
      throws IOException {
    // Test libraries name jars in their manifests that are not there.
    List<String> options = new ArrayList<>(List.of("-Xlint:all,-path", "-Werror"));
    options.addAll(moreOptions);
    return compile(processors, options, chosen, classNames);
  }

  private List<String> compile(
      List<Processor> processors,
      List<String> moreOptions,
      Collection<Path> chosen,
      List<String> classNames)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    List<String> options = new ArrayList<>(folders());
    options.addAll(moreOptions);
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              null,
              files,
              messages,
              options,
              classNames,
              files.getJavaFileObjectsFromPaths(chosen));
      task.setProcessors(processors);
      task.call();
    }
    return messages.getDiagnostics().stream().map(Project::describe).toList();
  }

  /** Compiles everything with Eclipse's compiler; returns what it printed. */
  String ecj(String... options) {
    return ecjWithWarnings(
        Stream.concat(Stream.of(options), Stream.of("-warn:none")).toArray(String[]::new));
  }

  /** As {@link #ecj}, with the compiler's usual warnings. */
  String ecjWithWarnings(String... options) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(arguments("-25", "-processorpath", path(COVEY)));
    new org.eclipse.jdt.internal.compiler.batch.Main(writer, writer, false, null, null)
        .compile(arguments.toArray(String[]::new));
    return output.toString();
  }

  /** Compiles everything in a process of its own; returns what it printed. */
  String forkedJavac(List<Path> processorPath, Path library)
      throws IOException, InterruptedException {
    classPath.add(library);
    Path program = Path.of(System.getProperty("java.home"), "bin", "javac");
    List<String> command =
        new ArrayList<>(List.of(program.toString(), "-J-XX:TieredStopAtLevel=1"));
    command.addAll(arguments("-processorpath", path(processorPath)));
    Process javac = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(javac.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return javac.waitFor() == 0 ? "" : output;
  }

  /** Runs {@code game.Main} in a class loader of its own. */
  String run() throws Exception {
    return run(classPath);
  }

  static String run(List<Path> classPath) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      thread.setContextClassLoader(loader);
      return String.valueOf(loader.loadClass("game.Main").getMethod("run").invoke(null));
    } finally {
      thread.setContextClassLoader(outer);
    }
  }

  /** The files under a folder, by relative path with forward slashes. */
  static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    }
  }

  /** The bytes of each file under a folder, one to a character. */
  static Map<String, String> contentsOf(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String file : filesIn(folder)) {
      contents.put(file, Files.readString(folder.resolve(file), StandardCharsets.ISO_8859_1));
    }
    return contents;
  }

  /** Packs the classes, always into the same file. */
  Path jar() throws IOException {
    Path jar = root.resolve("library.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String file : filesIn(classes)) {
        out.putNextEntry(new JarEntry(file));
        Files.copy(classes.resolve(file), out);
      }
    }
    return jar;
  }

  private List<String> folders() {
    return List.of(
        "-encoding",
        "UTF-8",
        "-cp",
        path(classPath),
        "-d",
        classes.toString(),
        "-s",
        generated.toString());
  }

  private List<String> arguments(String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(folders());
    sources.values().forEach(source -> arguments.add(source.toString()));
    return arguments;
  }

  private static String describe(Diagnostic<? extends JavaFileObject> message) {
    JavaFileObject file = message.getSource();
    return "%s:%d: %s"
        .formatted(
            file == null ? "" : Path.of(file.getName()).getFileName(),
            message.getLineNumber(),
            message.getMessage(Locale.ROOT));
  }
}
