package dev.covey.processor;

import com.google.auto.service.AutoService;
import dev.covey.processor.validation.SuppressOption;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Writes the marker and the companions of each annotated type.
 *
 * <p>A build that compiles only some types checks the others too, from their class files. An edit
 * can make them wrong, as when a system that one names is deleted, and no build tool sees that.
 */
@AutoService(Processor.class)
public final class CoveyProcessor extends AbstractProcessor {
  private @Nullable Generation generation;

  /** Called by the compiler. */
  public CoveyProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.covey.annotation.*");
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
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they are a warning under -Xlint:all.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (generation == null) {
      generation = new Generation(processingEnv);
    }
    if (round.processingOver()) {
      generation.finish();
    } else {
      generation.advance(round);
    }
    return true;
  }
}
