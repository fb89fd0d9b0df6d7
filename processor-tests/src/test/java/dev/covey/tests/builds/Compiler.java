package dev.covey.tests.builds;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The compilers that users build with. Each gives what it printed, which is nothing on success. */
enum Compiler {
  OWN_JAVAC,
  JAVAC_21,
  JAVAC_25,
  ECJ;

  /** Compiles all sources, with no debugging information in which names could survive. */
  String compile(Project project) throws IOException, InterruptedException {
    return this == ECJ ? project.ecj("-g:none") : javac(project, List.of());
  }

  /** Compiles the sources, or only processes the named classes, as Gradle has javac do. */
  String javac(Project project, List<String> classes) throws IOException, InterruptedException {
    if (this == OWN_JAVAC) {
      return String.join("\n", project.javacOn(classes, "-g:none"));
    }
    String variable = this == JAVAC_21 ? "JAVA21_HOME" : "JAVA25_HOME";
    String home = System.getenv(variable);
    assumeTrue(home != null, "Set " + variable + " to test with that JDK too.");
    return project.forkedJavacOn(Path.of(home), classes, "-g:none", "--release", "17");
  }
}
