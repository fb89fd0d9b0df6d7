package dev.covey.processor;

import com.palantir.javapoet.JavaFile;
import dev.covey.processor.model.UnresolvedTypeException;
import dev.covey.processor.model.index.IndexReader;
import dev.covey.processor.validation.GeneratedNames;
import dev.covey.processor.validation.Report;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;

/**
 * The three stages for one kind of declaration. Its unit of work is a type: the annotated one, or
 * the one that encloses the annotated member.
 *
 * @param standIns what is written for a type that has an error
 * @param partialChecks what can be checked of a type whose model needs a missing type
 */
record Step<M>(
    List<Class<? extends Annotation>> annotations,
    Function<TypeElement, M> reader,
    BiConsumer<M, Report> validator,
    Function<M, List<JavaFile>> writer,
    Function<TypeElement, List<JavaFile>> standIns,
    BiConsumer<TypeElement, Report> partialChecks) {

  Step(
      List<Class<? extends Annotation>> annotations,
      Function<TypeElement, M> reader,
      BiConsumer<M, Report> validator,
      Function<M, List<JavaFile>> writer) {
    this(annotations, reader, validator, writer, type -> List.of(), (type, report) -> {});
  }

  /** This step, which then also makes sure that no other type's companions have the same names. */
  Step<?> claiming(GeneratedNames names) {
    return new Step<Map.Entry<TypeElement, M>>(
        annotations,
        type -> Map.entry(type, reader.apply(type)),
        (read, report) -> {
          validator.accept(read.getValue(), report);
          if (!report.hasErrors()) {
            TypeElement type = read.getKey();
            names.claimCompanions(IndexReader.companionsOf(type, annotations), type, report);
          }
        },
        read -> writer.apply(read.getValue()),
        standIns,
        partialChecks);
  }

  /**
   * Returns the files for {@code type}, or none if the report gained an error or a missing type, or
   * if it is only to be checked.
   */
  List<JavaFile> run(TypeElement type, Report report, boolean writes) {
    try {
      M model = reader.apply(type);
      validator.accept(model, report);
      return !writes || report.hasErrors() || report.isWaiting() ? List.of() : writer.apply(model);
    } catch (UnresolvedTypeException e) {
      report.waitFor(e);
      report.attempt(() -> partialChecks.accept(type, report));
      return List.of();
    }
  }
}
