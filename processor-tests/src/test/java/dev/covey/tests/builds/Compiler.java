package dev.covey.tests.builds;

import java.io.IOException;
import java.util.List;

/** The compilers that users build with. Each gives what it printed, which is nothing on success. */
enum Compiler {
  JAVAC,
  /** How the programs of the first release are compiled. */
  JAVAC_FOR_17,
  ECJ;

  /** Compiles all sources, with no debugging information in which names could survive. */
  String compile(Project project) throws IOException {
    return this == ECJ ? project.ecj("-g:none") : javac(project, List.of());
  }

  /** Compiles the sources, or only processes the named classes, as Gradle has javac do. */
  String javac(Project project, List<String> classes) throws IOException {
    String release = this == JAVAC_FOR_17 ? "17" : "25";
    return String.join("\n", project.javacOn(classes, "-g:none", "--release", release));
  }
}
