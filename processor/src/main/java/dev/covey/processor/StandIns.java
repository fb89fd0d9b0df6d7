package dev.covey.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.UnresolvedTypeException;
import dev.covey.processor.model.index.IndexReader;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.model.system.QueryModel;
import dev.covey.processor.model.system.SystemsModel;
import dev.covey.processor.model.system.Term;
import dev.covey.processor.validation.GeneratedNames;
import dev.covey.processor.writing.Sources;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Empty classes for the generated ones that users name, written when the real ones cannot be. The
 * build fails anyway; with them, it reports the other mistakes and no missing symbols.
 */
final class StandIns {
  private final GeneratedNames names;
  private final Set<ClassName> written = new HashSet<>();

  StandIns(GeneratedNames names) {
    this.names = names;
  }

  List<JavaFile> ofViews(TypeElement type) {
    ComponentInfo info = new ComponentInfo(type);
    return info.isRecord() ? of(type, info.view(true), info.view(false)) : List.of();
  }

  List<JavaFile> ofPlugin(TypeElement owner) {
    return of(owner, SystemsModel.pluginOf(owner));
  }

  /** The step, which then also stands in for the companions that the index names. */
  <M> Step<M> withCompanions(Step<M> step) {
    return new Step<>(
        step.annotations(),
        step.reader(),
        step.validator(),
        step.writer(),
        type ->
            Stream.concat(
                    step.standIns().apply(type).stream(),
                    ofCompanions(type, step.annotations()).stream())
                .toList(),
        step.partialChecks());
  }

  List<JavaFile> ofCompanions(TypeElement type, List<Class<? extends Annotation>> annotations) {
    FieldSpec field =
        FieldSpec.builder(Object.class, "TYPE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .initializer("null")
            .build();
    return IndexReader.companionsOf(type, annotations).stream()
        .filter(name -> names.claim(name, type) == null && written.add(name))
        .map(name -> Sources.file(type, Sources.publicClass(name).addField(field)))
        .toList();
  }

  /** Whether a view is a stand-in. One that an earlier, failed build left is waited out. */
  boolean areAmong(QueryModel query) {
    boolean found = false;
    for (Term.Data data : query.components()) {
      TypeElement view = Mirrors.elementOf(data.type());
      if (view != null
          && Mirrors.has(view, dev.covey.annotation.Generated.class)
          && !Mirrors.inherits(data.type(), RuntimeTypes.ecsSpi("View"))) {
        if (!written.contains(ClassName.get(view))) {
          throw new UnresolvedTypeException(data.component().type(), view.toString());
        }
        found = true;
      }
    }
    return found;
  }

  boolean areAmong(SystemsModel model) {
    return model.systems().stream()
        .anyMatch(system ->
            areAmong(system.loop())
                || system.parameters().stream()
                    .anyMatch(
                        each -> each instanceof Parameter.Query query && areAmong(query.query())));
  }

  private List<JavaFile> of(TypeElement origin, ClassName... classes) {
    return Stream.of(classes)
        .filter(name -> names.claim(name, origin) == null && written.add(name))
        .map(name -> Sources.file(origin, Sources.publicClass(name)))
        .toList();
  }
}
