package dev.covey.processor.model.system;

import dev.covey.processor.model.Mirrors;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * One system, observer or condition.
 *
 * @param declared the parameters as the method declares them
 * @param loop the entities for which the method is called; it has no terms if it is called once
 * @param observed the components to which an observer is narrowed
 * @param large whether the JIT compiler is unlikely to inline the method
 */
public record SystemModel(
    ExecutableElement method,
    Role role,
    List<Parameter> declared,
    QueryModel loop,
    Placement placement,
    List<TypeMirror> observed,
    boolean large) {
  /** The method's simple name. */
  public String name() {
    return method.getSimpleName().toString();
  }

  /** The parameters, with each group replaced by its members. */
  public List<Parameter> parameters() {
    return declared.stream().flatMap(Parameter::leaves).toList();
  }

  /** The parameter that takes the input or the event, or null. */
  public Parameter.@Nullable Input input() {
    for (Parameter parameter : declared) {
      if (parameter instanceof Parameter.Input input) {
        return input;
      }
    }
    return null;
  }

  /** Whether the method runs once for each matching entity. */
  public boolean isPerEntity() {
    return !loop.terms().isEmpty();
  }

  /** Whether it runs for each entity and has a reader, which each entity must find as it was. */
  public boolean rewindsCursors() {
    return isPerEntity() && parameters().stream().anyMatch(Parameter::hasCursor);
  }

  /** Whether each parameter's type is known. */
  public boolean isResolved() {
    return declared.stream().noneMatch(Parameter.Unresolved.class::isInstance);
  }

  /** Whether the method is called without an instance. */
  public boolean isStatic() {
    return method.getModifiers().contains(Modifier.STATIC);
  }

  /** Whether the method returns something. */
  public boolean hasResult() {
    return method.getReturnType().getKind() != TypeKind.VOID;
  }

  /** Whether the plugin leaves it out. */
  public boolean isManual() {
    return role == Role.CONDITION || flag("manual");
  }

  /** Whether its entities are divided among threads. */
  public boolean isParallel() {
    return flag("parallel");
  }

  /** Whether it promises not to change its instance. */
  public boolean onlyReadsInstance() {
    return role == Role.CONDITION || flag("readOnlyInstance");
  }

  /** Whether it, or a resource that it takes, is bound to the schedule's thread. */
  public boolean needsMainThread() {
    return flag("mainThread")
        || parameters().stream()
            .anyMatch(each -> each instanceof Parameter.Shared shared && shared.needsMainThread());
  }

  /** The name by which the runtime knows the system that {@code method} declares. */
  public static String qualifiedName(ExecutableElement method) {
    return Mirrors.enclosingType(method).getQualifiedName() + "." + method.getSimpleName();
  }

  private boolean flag(String member) {
    return Boolean.parseBoolean(Mirrors.string(method, role.annotation(), member, "false"));
  }

  /** Whether it has the option {@code keepViews}. */
  public boolean asksToKeepViews() {
    return flag("keepViews");
  }

  /** Whether its loop keeps its views between runs, which would slow a method that is inlined. */
  public boolean keepsViews() {
    return reusesAll() && !isParallel();
  }

  /**
   * Whether its loop reuses {@code Entity} objects, as the JIT compiler may not remove new ones.
   */
  public boolean keepsEntities() {
    return !loop.all(Term.Id.class).isEmpty()
        && (reusesAll() || passedOn().anyMatch(Term.Id.class::isInstance));
  }

  /**
   * A call for each chunk, and a loop that writes no component, have nothing to vectorise, so reuse
   * costs them little.
   */
  private boolean reusesAll() {
    return asksToKeepViews()
        || large
        || declared.stream().anyMatch(each -> each instanceof Parameter.Row row && row.largeCalls())
        || takesChunks()
        || (loop.components().stream().noneMatch(Term.Data::writes)
            && (!loop.all(Term.Id.class).isEmpty()
                || passedOn()
                    .anyMatch(
                        term -> term instanceof Term.Data data && data.mode() != Term.Mode.VALUE)));
  }

  private Stream<Term> passedOn() {
    return declared.stream()
        .flatMap(each ->
            each instanceof Parameter.Row row && row.passedOn()
                ? Stream.of(row.term())
                : Stream.empty());
  }

  public boolean takesChunks() {
    return loop().terms().stream().anyMatch(Term.Chunk.class::isInstance);
  }
}
