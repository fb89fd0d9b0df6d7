package dev.covey.benchmarks.compile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Only creates empty source files: the least that a processor which writes them can cost. */
final class EmptyFiles extends AbstractProcessor {
  private List<String> classNames;

  EmptyFiles(List<String> classNames) {
    this.classNames = classNames;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (String name : classNames) {
      try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
        out.write("\n");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    classNames = List.of();
    return false;
  }
}
