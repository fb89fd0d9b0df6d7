package dev.covey.processor;

import dev.covey.annotation.GpuLayout;
import dev.covey.annotation.Migrate;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectFunction;
import dev.covey.annotation.ReflectInterface;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.WildcardImports;
import dev.covey.processor.model.function.FunctionsReader;
import dev.covey.processor.model.gpu.LayoutModel;
import dev.covey.processor.model.marker.MarkerReader;
import dev.covey.processor.model.reflect.ReflectReader;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.GeneratedNames;
import dev.covey.processor.validation.function.FunctionsValidator;
import dev.covey.processor.validation.gpu.LayoutValidator;
import dev.covey.processor.validation.reflect.MigrationChecks;
import dev.covey.processor.validation.reflect.ReflectValidator;
import dev.covey.processor.validation.storage.ConversionChecks;
import dev.covey.processor.writing.function.FunctionsWriter;
import dev.covey.processor.writing.gpu.LayoutWriter;
import dev.covey.processor.writing.marker.MarkerWriter;
import dev.covey.processor.writing.reflect.ReflectWriter;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** Every kind of declaration that the processor handles. */
final class Steps {
  private Steps() {}

  /** The step for each top-level type that has an annotation anywhere in it. */
  static Step<?> marker(Environment env) {
    return new Step<>(
        List.of(),
        type -> MarkerReader.read(env, type),
        (marker, report) -> DeclarationChecks.checkRuntime(marker.type(), env, report),
        MarkerWriter::write);
  }

  static List<Step<?>> all(Environment env, WildcardImports imports) {
    List<Step<?>> steps = new ArrayList<>();
    ReflectValidator reflected = new ReflectValidator(env);
    steps.add(
        new Step<>(
            List.of(Reflect.class),
            new ReflectReader(env)::read,
            (model, report) -> {
              reflected.validate(model, report);
              ConversionChecks.check(model.type(), env, report);
            },
            ReflectWriter::write));
    steps.add(
        new Step<TypeElement>(
            List.of(Migrate.class), type -> type, MigrationChecks::checkOwner, type -> List.of()));
    GeneratedNames names = new GeneratedNames(env);
    FunctionsReader functions = new FunctionsReader(env);
    FunctionsValidator calls = new FunctionsValidator(env, names);
    steps.add(
        new Step<>(
            List.of(ReflectFunction.class),
            functions::readFunctions,
            calls::validateFunctions,
            FunctionsWriter::write));
    steps.add(
        new Step<>(
            List.of(ReflectInterface.class),
            functions::readInterface,
            calls::validateInterface,
            FunctionsWriter::write));
    steps.add(
        new Step<>(
            List.of(GpuLayout.class),
            type -> LayoutModel.read(env, type),
            new LayoutValidator(env, names)::validate,
            LayoutWriter::write));
    StandIns standIns = new StandIns(names);
    steps.addAll(StorageSteps.all(env, names, standIns));
    steps.addAll(QuerySteps.all(standIns));
    steps.addAll(SystemSteps.all(env, names, standIns, imports));

    steps.replaceAll(step -> step.claiming(names));
    steps.replaceAll(standIns::withCompanions);
    return steps;
  }
}
