package dev.covey.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.auto.service.AutoService;
import com.sun.source.tree.Tree;
import dev.covey.annotation.Generated;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.SourceFile;
import dev.covey.processor.model.facts.AnnotatedTypes;
import dev.covey.processor.model.facts.Markers;
import dev.covey.processor.model.facts.Suppressions;
import dev.covey.processor.model.marker.Losses;
import dev.covey.processor.model.marker.MarkerReader;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.LocalDeclarationChecks;
import dev.covey.processor.validation.NameAdvice;
import dev.covey.processor.validation.Report;
import dev.covey.processor.validation.SpellingChecks;
import dev.covey.processor.validation.SuppressOption;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;

/**
 * Records what class files lose of the types that have no annotation of Covey's. A later build may
 * meet one as a reflected class's superclass, as a variant or as a field's type.
 *
 * <p>As the one processor that sees every source, it also checks the code inside methods.
 *
 * <p>Its name sorts before {@link CoveyProcessor} in the service file, so that it runs before the
 * annotations are claimed.
 */
@AutoService(Processor.class)
public final class CoveyNoteProcessor extends AbstractProcessor {
  private final Set<String> sourceTypes = new TreeSet<>();

  /** Called by the compiler. */
  public CoveyNoteProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(SuppressOption.NAME);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Environment env = new Environment(processingEnv);
    Report report = new Report();
    for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
      if (!Mirrors.has(type, Generated.class) && Markers.subjectOf(type) == null) {
        sourceTypes.add(type.getQualifiedName().toString());
      }
      if (env.facts().isSource(type)
          && !AnnotatedTypes.isAnnotated(type)
          && AnnotatedTypes.in(type).isEmpty()) {
        try {
          note(env, type);
        } catch (IOException | RuntimeException e) {
          report.error(
              ErrorCode.CANNOT_WRITE,
              type,
              "The facts of %s could not be recorded in %s: %s. Clean the build's output.",
              type.getQualifiedName(),
              Markers.noteOf(type),
              e);
        }
      }
    }
    // Under -Werror an earlier warning would end the rounds before all code is generated.
    if (round.processingOver()) {
      checkCode(env, report);
    }
    report.print(processingEnv, env.facts());
    return false;
  }

  private void checkCode(Environment env, Report report) {
    List<TypeElement> types =
        sourceTypes.stream()
            .flatMap(name -> Stream.ofNullable(Lookup.compiledType(env.elements(), name)))
            .toList();
    Set<Tree> files = new HashSet<>();
    for (TypeElement type : types) {
      SourceFile file = SourceFile.of(env, type);
      if (file != null && files.add(file.tree())) {
        LocalDeclarationChecks.check(file, report);
        SpellingChecks.check(env, file, new NameAdvice(env, type, file, types), report);
      }
    }
  }

  private void note(Environment env, TypeElement type) throws IOException {
    Filer filer = processingEnv.getFiler();
    String path = Markers.noteOf(type);
    if (new Losses(env).needsNote(type)
        || !Suppressions.in(type).isEmpty()
        || exists(filer, path)) {
      byte[] text = MarkerReader.read(env, type).text().getBytes(UTF_8);
      try (OutputStream out =
          filer.createResource(StandardLocation.CLASS_OUTPUT, "", path, type).openOutputStream()) {
        out.write(text);
      }
    }
  }

  /** Gradle deletes a note with its type's class file, but other tools leave it to go stale. */
  private static boolean exists(Filer filer, String path) {
    try {
      return filer.getResource(StandardLocation.CLASS_OUTPUT, "", path).getLastModified() != 0;
    } catch (IOException missing) {
      return false;
    }
  }
}
