package dev.covey.processor;

import com.google.auto.service.AutoService;
import dev.covey.annotation.Component;
import dev.covey.annotation.Condition;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Observes;
import dev.covey.annotation.Reflect;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.MethodBodies;
import dev.covey.processor.model.facts.Markers;
import dev.covey.processor.model.link.LinkModel;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import dev.covey.processor.validation.link.LinkValidator;
import dev.covey.processor.writing.ReportWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Checks what spans classes: the order of systems and the paths of types. It also writes the
 * report.
 *
 * <p>It keeps only names across rounds, and works in the last, so that one run shows its errors
 * with those of {@link CoveyProcessor}. Its name sorts before that one in the service file, so that
 * it sees the annotations before they are claimed.
 */
@AutoService(Processor.class)
public final class CoveyLinkProcessor extends AbstractProcessor {
  private static final List<Class<? extends Annotation>> ANNOTATIONS =
      List.of(GameSystem.class, Observes.class, Condition.class, Component.class, Reflect.class);

  private final Set<String> typeNames = new TreeSet<>();
  private @Nullable KnownTypes known;

  /** Called by the compiler. */
  public CoveyLinkProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    // Compilers call this even where no class has an annotation.
    ProcessingEnvironment javac = MethodBodies.javacBehind(environment);
    if (javac != null) {
      PathListener.listenTo(javac);
    }
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // Gradle hands back each class that carries these in every build, so only markers may.
    return Set.of(Markers.ANNOTATION);
  }

  @Override
  public Set<String> getSupportedOptions() {
    return LinkOptions.NAMES;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (known == null) {
      known = new KnownTypes(processingEnv, new Environment(processingEnv));
    }
    known.addedBy(round).stream()
        .filter(type -> type.hasAny(ANNOTATIONS))
        .forEach(type -> typeNames.add(type.name()));
    if (round.processingOver()) {
      try {
        link();
      } catch (RuntimeException e) {
        fail(
            ErrorCode.PROCESSOR_FAULT,
            "The checks across classes failed with " + e + ". This is a bug in Covey: report it.");
      }
    }
    return false;
  }

  private void link() {
    LinkOptions options =
        LinkOptions.read(
            processingEnv.getOptions(), problem -> fail(ErrorCode.BAD_OPTION, problem));
    Environment env = new Environment(processingEnv);
    LinkModel model = new LinkModel(env, typeNames);
    Report report = new Report();
    LinkValidator.validate(env, model, options.ambiguities(), report);
    report.print(processingEnv, env.facts());
    if (options.report() != null) {
      write(options.report(), model);
    }
  }

  private void write(String name, LinkModel model) {
    String text = ReportWriter.write(model);
    try (OutputStream out =
        processingEnv
            .getFiler()
            .createResource(StandardLocation.CLASS_OUTPUT, "", name)
            .openOutputStream()) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException | IllegalArgumentException e) {
      fail(
          ErrorCode.CANNOT_WRITE,
          "The report %s could not be written: %s. Give -Acovey.report another name."
              .formatted(name, e.getMessage()));
    }
  }

  private void fail(ErrorCode code, String text) {
    processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, Report.format(code, text));
  }
}
