package dev.covey.tests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.covey.annotation.Generated;
import dev.covey.tests.Repository;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The modules' class files, each read once. */
final class Compiled {
  static final DescribedPredicate<JavaClass> GENERATED =
      DescribedPredicate.describe("generated", Compiled::isGenerated);

  static final JavaClasses RUNTIME = mainOf("runtime/core", "runtime/game", "runtime/remote");

  private Compiled() {}

  static JavaClasses mainOf(String... modules) {
    List<Path> folders =
        Stream.of(modules).map(module -> outputOf(module).resolve("classes")).toList();
    assertThat(folders).allMatch(Files::isDirectory);
    return new ClassFileImporter().importPaths(folders);
  }

  /** The test classes of those modules whose tests have been compiled. */
  static JavaClasses testsOf(String... modules) {
    return new ClassFileImporter()
        .importPaths(
            Stream.of(modules)
                .map(module -> outputOf(module).resolve("test-classes"))
                .filter(Files::isDirectory)
                .toList());
  }

  /** Every module is built into the same folder as this one, whichever tool builds it. */
  private static Path outputOf(String module) {
    URL ownClasses = Compiled.class.getProtectionDomain().getCodeSource().getLocation();
    Path ownOutput = Path.of(URI.create(ownClasses.toString())).getParent();
    Path folder = Repository.ROOT.resolve("processor-tests").relativize(ownOutput);
    return Repository.ROOT.resolve(module).resolve(folder);
  }

  private static boolean isGenerated(JavaClass type) {
    return type.isAnnotatedWith(Generated.class)
        || type.getEnclosingClass().map(Compiled::isGenerated).orElse(false);
  }
}
