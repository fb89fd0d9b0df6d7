package dev.covey.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import dev.covey.processor.KnownTypes.Known;
import dev.covey.processor.KnownTypes.Via;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.facts.Markers;
import dev.covey.processor.model.index.IndexModel;
import dev.covey.processor.model.index.IndexReader;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.ModuleChecks;
import dev.covey.processor.validation.Report;
import dev.covey.processor.writing.IndexWriter;
import dev.covey.processor.writing.SourceFiles;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Writes the index through which the runtime finds a compilation's generated types.
 *
 * <p>Its name sorts before {@link CoveyProcessor} in the service file, so that it sees the
 * annotations before they are claimed.
 */
@AutoService(Processor.class)
public final class CoveyIndexProcessor extends AbstractProcessor {
  private static final String NAME_OPTION = "covey.index";

  private final Set<String> topLevelTypes = new TreeSet<>();
  private final List<ClassName> indexes = new ArrayList<>();
  private @Nullable KnownTypes known;
  private boolean hadEarlierIndex;
  private @Nullable String compiledModule;

  /** Called by the compiler. */
  public CoveyIndexProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // A build that only deletes an annotated type must still take it out of the index. Gradle and
    // kapt see to that themselves, and hand back each class that carries these in every build.
    String wrapper = isInitialized() ? processingEnv.getClass().getName() : "";
    boolean tracked =
        wrapper.startsWith("org.gradle.") || wrapper.startsWith("org.jetbrains.kotlin.kapt");
    return Set.of(tracked ? Markers.ANNOTATION : "*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(NAME_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    try {
      if (!round.processingOver()) {
        indexNewTypes(round);
      } else if (hadEarlierIndex || !topLevelTypes.isEmpty()) {
        ServiceFile.write(processingEnv.getFiler(), indexes, topLevelTypes);
        checkProvides();
      }
    } catch (IOException e) {
      String problem = "The type index could not be written: " + e.getMessage();
      processingEnv
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, Report.format(ErrorCode.CANNOT_WRITE, problem));
    }
    return false;
  }

  private void indexNewTypes(RoundEnvironment round) throws IOException {
    Environment env = new Environment(processingEnv);
    if (known == null) {
      known = new KnownTypes(processingEnv, env);
      hadEarlierIndex = !ServiceFile.readTypes(processingEnv).isEmpty();
    }
    List<Known> types = known.addedBy(round);
    for (Known type : types) {
      topLevelTypes.add(type.topLevel());
    }
    noteModule(env, round, types);
    // Each round has an index of its own, also one in which this processor was not yet called.
    index(env, types.stream().filter(type -> type.via() == Via.EARLIER_ROUND));
    index(env, types.stream().filter(type -> type.via() != Via.EARLIER_ROUND));
  }

  private void index(Environment env, Stream<Known> types) throws IOException {
    List<Class<? extends Annotation>> indexed = IndexReader.annotations();
    List<String> names =
        types.filter(type -> type.hasAny(indexed)).map(Known::name).sorted().toList();
    IndexModel index =
        new IndexReader(env)
            .read(names, processingEnv.getOptions().get(NAME_OPTION), indexes.size());
    if (index != null) {
      SourceFiles.write(IndexWriter.write(index), processingEnv.getFiler());
      indexes.add(index.name());
    }
  }

  /** The module's declaration is an input of the first round, which Gradle may not have shown. */
  private void noteModule(Environment env, RoundEnvironment round, List<Known> types) {
    List<ModuleElement> modules = new ArrayList<>(ElementFilter.modulesIn(round.getRootElements()));
    types.stream()
        .limit(1)
        .flatMap(type -> Stream.ofNullable(Lookup.compiledType(env.elements(), type.name())))
        .flatMap(type -> Stream.ofNullable(env.elements().getModuleOf(type)))
        .filter(module -> !module.isUnnamed() && env.bodies().showsSourceOf(module))
        .forEach(modules::add);
    modules.forEach(module -> compiledModule = module.getQualifiedName().toString());
  }

  /** Tests that are patched into a module have no declaration to change, so they go unchecked. */
  private void checkProvides() {
    ModuleElement module =
        compiledModule == null
            ? null
            : processingEnv.getElementUtils().getModuleElement(compiledModule);
    if (module != null) {
      Report report = new Report();
      ModuleChecks.checkProvides(module, indexes, report);
      report.print(processingEnv, new Environment(processingEnv).facts());
    }
  }
}
