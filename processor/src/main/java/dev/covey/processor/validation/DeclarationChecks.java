package dev.covey.processor.validation;

import com.palantir.javapoet.ClassName;
import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.GeneratedVariables;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.facts.Markers;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Checks that several kinds of declaration share. */
public final class DeclarationChecks {
  private DeclarationChecks() {}

  /** Generated code lies beside the user's, so it cannot reach what is private. */
  public static void checkReachable(Element element, Report report) {
    checkNotHidden(element, report);
    if (!Mirrors.isVisible(element, Mirrors.packageOf(element))) {
      report.error(
          ErrorCode.INACCESSIBLE,
          element,
          "%s is private, or inside a private type, so generated code cannot reach it. Remove"
              + " `private`: package access is enough.",
          element.getSimpleName());
    }
  }

  /** The code generated for {@code user}, in its package, must be able to name {@code type}. */
  public static void checkNameable(TypeMirror type, Element user, Report report) {
    // After the first round, Eclipse's compiler no longer says where a parameter stands.
    if (user.getEnclosingElement() != null && !Mirrors.isVisible(type, Mirrors.packageOf(user))) {
      report.error(
          ErrorCode.INACCESSIBLE,
          user,
          "%s uses the type %s, which generated code in its package cannot name. Remove `private`"
              + " from that type, or make it public if it is in another package.",
          user.getSimpleName(),
          type);
    }
  }

  /** At most one member is the {@code @Default}, and it gives the type with no arguments. */
  public static void checkDefault(TypeElement type, Environment env, Report report) {
    List<? extends Element> members = DefaultValue.markedMembers(type);
    for (Element member : members) {
      TypeMirror given =
          member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
      boolean callable =
          member instanceof ExecutableElement method
              ? method.getParameters().isEmpty() && method.getThrownTypes().isEmpty()
              : member.getModifiers().contains(Modifier.FINAL);
      if (!member.equals(members.get(0))) {
        report.error(
            ErrorCode.BAD_DEFAULT,
            member,
            "%s has two defaults, %s and %s. Keep @Default on one.",
            type.getSimpleName(),
            members.get(0).getSimpleName(),
            member.getSimpleName());
      } else if (!callable
          || !member.getModifiers().contains(Modifier.STATIC)
          || member.getModifiers().contains(Modifier.PRIVATE)
          || !env.types().isSubtype(given, env.types().erasure(type.asType()))) {
        report.error(
            ErrorCode.BAD_DEFAULT,
            member,
            "%1$s cannot give the default of %2$s. Write `@Default %3$s %4$s %1$s()` or a static"
                + " final field of that type: not private, with no parameters and no throws clause.",
            member.getSimpleName(),
            type.getSimpleName(),
            ProposedCode.staticIn(type),
            ProposedCode.type(type.asType(), member));
      }
    }
  }

  /** The first release lacks the markers' annotation, and much else that generated code needs. */
  public static void checkRuntime(TypeElement type, Environment env, Report report) {
    if (Lookup.type(env.elements(), Markers.ANNOTATION, type) == null) {
      report.error(
          ErrorCode.CANNOT_WRITE,
          type,
          "The code for %s cannot be written, because covey-runtime and covey-annotations are older than covey-processor. Use the same version of all three.",
          type.getSimpleName());
    }
  }

  /** The two cases in which generated code cannot get past a name of its own. */
  private static void checkNotHidden(Element element, Report report) {
    TypeElement owner = Mirrors.enclosingType(element);
    String outermost = ClassName.get(owner).topLevelClassName().simpleName();
    if (Mirrors.packageOf(owner).isEmpty()
        && outermost.matches("(Values|Iterator|Query|Spawner|Reader|Writer)_")) {
      report.error(
          ErrorCode.INACCESSIBLE,
          element,
          "Generated code has a class of its own called %s, and cannot name yours in the default package. Rename it, or move it into a package.",
          outermost);
    }
    if (owner.getKind().isInterface()
        && element.getKind() == ElementKind.METHOD
        && element.getModifiers().contains(Modifier.STATIC)
        && GeneratedVariables.contains(outermost)) {
      report.error(
          ErrorCode.INACCESSIBLE,
          element,
          "%s is in an interface that generated code cannot call, as it has a variable called %s. Rename the type %2$s, or make the interface a class.",
          element.getSimpleName(),
          outermost);
    }
  }
}
