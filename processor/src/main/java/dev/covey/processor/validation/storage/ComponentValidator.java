package dev.covey.processor.validation.storage;

import com.palantir.javapoet.ClassName;
import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.storage.ComponentModel;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.GeneratedNames;
import dev.covey.processor.validation.Report;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Checks a component's declaration, the names of its views, and what it requires. */
public final class ComponentValidator {
  private final Environment env;
  private final GeneratedNames names;

  /** Makes a validator for one compilation. */
  public ComponentValidator(Environment env, GeneratedNames names) {
    this.env = env;
    this.names = names;
  }

  /** Adds the component's mistakes to the report. */
  public void validate(ComponentModel model, Report report) {
    validateDeclaration(model.info().type(), report);
    if (model.methods() != null) {
      InPlaceChecks.check(model.info().type(), model.methods(), report);
    }
  }

  /** The same, for a component that may have a field of a missing type. */
  public void validateDeclaration(TypeElement type, Report report) {
    ComponentInfo info = new ComponentInfo(type);
    StoredTypeChecks.check(type, report);
    DeclarationChecks.checkDefault(type, env, report);
    report.attempt(() -> SharedDefaultChecks.check(type, report));
    report.attempt(() -> ComponentMethodChecks.check(type, report));
    if (!type.getTypeParameters().isEmpty()) {
      report.error(
          ErrorCode.UNSUPPORTED_DECLARATION,
          type,
          "The component %s is generic, but an entity's components are told apart by class alone."
              + " Declare a component for each use, with a field of the generic type.",
          info);
    }
    if (info.isRecord()) {
      checkViewNames(info, report);
    }
    for (TypeMirror required : info.required()) {
      report.attempt(() -> checkRequired(info, required, report));
    }
    report.attempt(() -> ExclusionChecks.checkComponent(info, report));
    List<ComponentInfo> route = new ArrayList<>(List.of(info));
    if (leadsBack(route, new HashSet<>())) {
      report.error(
          ErrorCode.REQUIRE_CYCLE,
          type,
          "%s requires itself: %s. Remove one of these from its @Require.",
          info,
          route.stream().map(ComponentInfo::toString).collect(Collectors.joining(" requires ")));
    }
  }

  private void checkViewNames(ComponentInfo info, Report report) {
    String stem = info.chosenViewStem();
    if (!stem.isEmpty() && !SourceVersion.isIdentifier(stem)) {
      report.error(
          ErrorCode.NAME_CLASH,
          info.type(),
          "view = \"%s\" cannot start a class's name. Write a Java identifier.",
          stem);
      return;
    }
    for (ClassName view : List.of(info.view(true), info.view(false))) {
      String holder = names.claim(view, info.type());
      if (holder != null) {
        report.error(
            ErrorCode.NAME_CLASH,
            info.type(),
            "The view of %s would be called %s, but that name is taken by %s. Give its views"
                + " another stem, as in @Component(view = \"Other%s\").",
            info.type().getQualifiedName(),
            view.simpleName(),
            holder,
            info);
        return;
      }
    }
  }

  private static void checkRequired(ComponentInfo info, TypeMirror type, Report report) {
    ComponentInfo required = ComponentInfo.of(type);
    if (required == null) {
      StoredTypeChecks.reportNotAComponent(type, "@Require on " + info, info.type(), report);
    } else if (DefaultValue.of(required.type()) == null && !info.provides(required)) {
      report.error(
          ErrorCode.NO_DEFAULT,
          info.type(),
          "%1$s requires %2$s, which has no default to add. In %2$s write `@Default static %2$s"
              + " initial() {...}`, or a constructor without parameters; or give %1$s a @Provide method.",
          info,
          required);
    } else if (!Mirrors.packageOf(required.type()).equals(Mirrors.packageOf(info.type()))) {
      DeclarationChecks.checkNameable(type, info.type(), report);
    }
  }

  /** Extends the route until it reaches its own start, if it can. */
  private static boolean leadsBack(List<ComponentInfo> route, Set<ComponentInfo> seen) {
    for (TypeMirror type : route.get(route.size() - 1).required()) {
      ComponentInfo next = ComponentInfo.of(type);
      if (next != null && seen.add(next)) {
        route.add(next);
        if (next.equals(route.get(0)) || leadsBack(route, seen)) {
          return true;
        }
        route.remove(route.size() - 1);
      }
    }
    return false;
  }
}
