package dev.covey.processor.model.marker;

import com.sun.source.tree.BlockTree;
import dev.covey.annotation.ReflectFunction;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.SourceLines;
import dev.covey.processor.model.facts.AnnotatedTypes;
import dev.covey.processor.model.facts.Fact;
import dev.covey.processor.model.facts.FactSheet;
import dev.covey.processor.model.facts.Facts;
import dev.covey.processor.model.facts.Keys;
import dev.covey.processor.model.facts.Nullness;
import dev.covey.processor.model.facts.Suppressions;
import dev.covey.processor.model.storage.RecordCode;
import dev.covey.processor.model.system.BodyUses;
import dev.covey.processor.model.system.CertainWrites;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Takes down the facts of one top-level type. It needs no other type, so it never waits. */
public final class MarkerReader {
  private final Environment env;
  private final Facts facts;
  private final SourceLines lines;
  private final Losses losses;
  private final FactSheet sheet = new FactSheet();

  private MarkerReader(Environment env, TypeElement top) {
    this.env = env;
    this.facts = env.facts();
    this.lines = env.bodies().linesOf(top);
    this.losses = new Losses(env);
    addType(top, lines.file());
    sheet.addSuppressions(Suppressions.in(top));
  }

  /** The facts of {@code top}. Where only its class file is at hand, they stay as recorded. */
  public static MarkerModel read(Environment env, TypeElement top) {
    FactSheet sheet = env.facts().recordOf(top).orElseGet(() -> new MarkerReader(env, top).sheet);
    return new MarkerModel(top, sheet.text());
  }

  private void addType(TypeElement type, @Nullable String file) {
    boolean written = type.getKind() == ElementKind.RECORD && facts.hasWrittenConstructor(type);
    Fact fact = new Fact(lines.of(type), file, docOf(type), Nullness.NONE, written);
    boolean hasCode =
        type.getKind() == ElementKind.RECORD
            && facts.isSource(type)
            && RecordCode.isWritten(env, type);
    sheet.add(Keys.of(type), hasCode ? fact.withUses(RecordCode.of(env, type).words()) : fact);
    List<? extends Element> members = type.getEnclosedElements();
    for (VariableElement field : ElementFilter.fieldsIn(members)) {
      if (Losses.isState(field) || AnnotatedTypes.isAnnotated(field)) {
        sheet.add(Keys.of(field), memberFact(field, false));
      }
    }
    addMethods(members.stream().filter(this::isRecorded).toList());
    ElementFilter.typesIn(members).forEach(nested -> addType(nested, null));
  }

  private boolean isRecorded(Element member) {
    if (!(member instanceof ExecutableElement method)) {
      return false;
    }
    // A record's constructor and accessors inherit the annotations of its fields.
    return Losses.isAccessor(method)
        ? losses.isWrittenAccessor(method) || Mirrors.has(method, ReflectFunction.class)
        : Losses.takesFields(method)
            || Losses.isInherited(method)
            || AnnotatedTypes.isAnnotated(method)
            || method.getParameters().stream().anyMatch(AnnotatedTypes::isAnnotated);
  }

  private void addMethods(List<? extends Element> methods) {
    Set<String> keys = new HashSet<>();
    boolean distinct = methods.stream().allMatch(method -> keys.add(Keys.of(method)));
    for (Element each : methods) {
      ExecutableElement method = (ExecutableElement) each;
      boolean overloaded =
          !distinct && methods.stream().filter(m -> Keys.of(m).equals(Keys.of(method))).count() > 1;
      addMethod(method, overloaded ? Keys::exact : Keys::of);
    }
  }

  private void addMethod(ExecutableElement method, Function<Element, String> keys) {
    String key = keys.apply(method);
    sheet.add(
        key,
        memberFact(method, losses.isWrittenAccessor(method)).withUses(BodyUses.of(method, env)));
    BlockTree body = env.bodies().of(method);
    List<? extends VariableElement> parameters = facts.parametersOf(method);
    for (int i = 0; i < parameters.size(); i++) {
      VariableElement parameter = parameters.get(i);
      int line = lines.of(parameter);
      sheet.add(
          key + i,
          new Fact(
              line == lines.of(method) ? 0 : line,
              parameter.getSimpleName().toString(),
              null,
              facts.nullness(parameter),
              body != null && CertainWrites.of(body, parameter),
              BodyUses.of(method, parameter, env)));
    }
  }

  private Fact memberFact(Element member, boolean written) {
    return new Fact(lines.of(member), null, docOf(member), facts.nullness(member), written);
  }

  private @Nullable String docOf(Element element) {
    return Losses.mayBeReflected(element) ? facts.docComment(element) : null;
  }
}
