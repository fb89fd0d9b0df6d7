package dev.covey.processor.model.system;

import com.sun.source.tree.BlockTree;
import dev.covey.annotation.Generated;
import dev.covey.annotation.In;
import dev.covey.annotation.Of;
import dev.covey.annotation.Resource;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.UnresolvedTypeException;
import dev.covey.processor.model.system.Parameter.SharedForm;
import dev.covey.processor.model.system.Parameter.SharedKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Tells from a parameter's type what it asks for. */
final class ParameterReader {
  private final Environment env;
  private final TermReader terms;

  private final String packageName;
  private final Deque<TypeElement> openGroups = new ArrayDeque<>();

  /** Reads for a system whose generated code lies in {@code packageName}. */
  ParameterReader(Environment env, String packageName) {
    this.packageName = packageName;
    this.env = env;
    this.terms = new TermReader();
  }

  Parameter readOrDefer(VariableElement element) {
    try {
      return read(element);
    } catch (UnresolvedTypeException e) {
      openGroups.clear();
      terms.reset();
      return new Parameter.Unresolved(element, e);
    }
  }

  Parameter read(VariableElement element) {
    TypeMirror type = Mirrors.resolved(element.asType(), element);
    if (isEcs(type, "On")) {
      return withArgument(element, event -> new Parameter.Input(element, event));
    }
    if (Mirrors.has(element, In.class)) {
      return new Parameter.Input(element, null);
    }
    if (isEcs(type, "Commands")) {
      return new Parameter.Commands(element);
    }
    if (isEcs(type, "World") || isEcs(type, "DeferredWorld")) {
      return new Parameter.World(element, isEcs(type, "DeferredWorld"));
    }
    if (isEcs(type, "Spawner")) {
      return withArgument(element, bundle -> new Parameter.Spawner(element, bundle));
    }
    if (isEcs(type, "RemovedComponents")) {
      return withArgument(element, component -> new Parameter.Removed(element, component));
    }
    if (isEcs(type, "Related")) {
      List<TypeMirror> named = Mirrors.classes(element, Of.class, "value");
      return new Parameter.Related(element, named.isEmpty() ? null : named.get(0));
    }
    TypeElement group = ParameterGroups.groupOf(type);
    if (group != null) {
      return readGroup(element, group);
    }
    if (isEcs(type, "Query") || isEcs(type, "Single") || isEcs(type, "Populated")) {
      return withArgument(element, data -> readQuery(element, terms.term(data)));
    }
    if (isEcs(type, "Local")) {
      return withArgument(
          element,
          state -> new Parameter.Local(element, state, InitialValue.of(env, state, packageName)));
    }
    for (SharedKind kind : SharedKind.values()) {
      if (isEcs(type, kind.typeName())) {
        return withArgument(
            element, target -> new Parameter.Shared(element, kind, target, SharedForm.WRAPPER));
      }
    }
    TypeElement declared = Mirrors.elementOf(type);
    if (declared != null && isResourceView(declared)) {
      TypeMirror resource = Mirrors.argumentsOf(declared.getSuperclass()).get(0);
      return new Parameter.Shared(
          element, SharedKind.RES_MUT, Mirrors.resolved(resource, element), SharedForm.VIEW);
    }
    Term term = terms.term(type);
    // Only what cannot be an entity's data: a resource that is a component too means the component.
    if (term instanceof Term.Invalid && declared != null && Mirrors.has(declared, Resource.class)) {
      return new Parameter.Shared(element, SharedKind.RES, type, SharedForm.VALUE);
    }
    BlockTree body =
        element.getEnclosingElement() instanceof ExecutableElement method
            ? env.bodies().of(method)
            : null;
    return new Parameter.Row(
        element,
        term,
        body != null ? CertainWrites.of(body, element) : env.facts().isAlwaysWritten(element),
        usesOf(element).contains(BodyUses.PASSED_ON),
        ViewCalls.areLarge(term, usesOf(element), env));
  }

  private static boolean isResourceView(TypeElement type) {
    return Mirrors.has(type, Generated.class)
        && Mirrors.is(type.getSuperclass(), RuntimeTypes.ecsSpi("ResourceView"));
  }

  private Parameter readQuery(VariableElement element, Term term) {
    return new Parameter.Query(
        element,
        terms.query(List.of(term), element),
        MovingRows.areChosen(term, usesOf(element), env));
  }

  /** A member of a group has none: any method that is given the group may use it. */
  private Set<String> usesOf(VariableElement element) {
    return openGroups.isEmpty() && element.getEnclosingElement() instanceof ExecutableElement method
        ? BodyUses.of(method, element, env)
        : Set.of();
  }

  private Parameter readGroup(VariableElement element, TypeElement group) {
    String problem =
        openGroups.contains(group)
            ? "contains itself, so it can never be made. Remove that component."
            : ParameterGroups.problemOf(group);
    if (problem != null) {
      return new Parameter.BrokenGroup(element, problem);
    }
    List<Parameter> members = new ArrayList<>();
    openGroups.push(group);
    for (VariableElement member : ParameterGroups.membersOf(group)) {
      Parameter read = read(member);
      if (read instanceof Parameter.Input
          || (read instanceof Parameter.Row row && !(row.term() instanceof Term.Invalid))) {
        problem =
            "holds `%s`, which differs from call to call, but a group is made once. Move it to the method."
                .formatted(read.name());
      }
      members.add(read);
    }
    openGroups.pop();
    return problem == null
        ? new Parameter.Group(element, members)
        : new Parameter.BrokenGroup(element, problem);
  }

  private static Parameter withArgument(
      VariableElement element, Function<TypeMirror, Parameter> parameter) {
    List<? extends TypeMirror> arguments = Mirrors.argumentsOf(element.asType());
    return arguments.size() != 1 || arguments.get(0).getKind() == TypeKind.WILDCARD
        ? new Parameter.Inexact(element)
        : parameter.apply(arguments.get(0));
  }

  static boolean isEcs(TypeMirror type, String simpleName) {
    return Mirrors.is(type, RuntimeTypes.ecs(simpleName));
  }
}
