package dev.covey.processor.validation.reflect;

import dev.covey.annotation.Reflect;
import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.reflect.BuiltIns;
import dev.covey.processor.model.reflect.MirrorTypes;
import dev.covey.processor.model.reflect.ReflectModel;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.ProposedCode;
import dev.covey.processor.validation.Report;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Checks the members {@code mirror} and {@code using} of {@code @Reflect}. */
final class MirrorChecks {
  private MirrorChecks() {}

  static void check(ReflectModel model, Environment env, Report report) {
    TypeElement type = model.type();
    for (TypeMirror used : Mirrors.classes(type, Reflect.class, "using")) {
      TypeElement element = Mirrors.elementOf(used);
      if (element == null || !MirrorTypes.isMirror(element)) {
        report.error(
            ErrorCode.BAD_MIRROR,
            type,
            "%s is using %s, which is no mirror. Name a type that has @Reflect(mirror = ...).",
            type.getSimpleName(),
            used);
      }
    }
    for (TypeMirror target : Mirrors.classes(type, Reflect.class, "mirror")) {
      if (target.getKind() != TypeKind.VOID) {
        checkTarget(model, target, env, report);
      }
    }
  }

  private static void checkTarget(
      ReflectModel model, TypeMirror named, Environment env, Report report) {
    TypeElement mirror = model.type();
    TypeElement target = model.described();
    if (Mirrors.has(target, Reflect.class) || BuiltIns.contains(named)) {
      report.error(
          ErrorCode.BAD_MIRROR,
          mirror,
          "%s mirrors %s, which needs no mirror. Use that type as it is, or name a class that is not reflected.",
          mirror.getSimpleName(),
          named);
    } else if (mirror.getKind() == ElementKind.ENUM && target.getKind() != ElementKind.ENUM) {
      report.error(
          ErrorCode.BAD_MIRROR,
          mirror,
          "%s is an enum, but mirrors %s, which is not. Declare the mirror as a record or a class.",
          mirror.getSimpleName(),
          named);
    } else if (mirror.getTypeParameters().size() != target.getTypeParameters().size()) {
      report.error(
          ErrorCode.BAD_MIRROR,
          mirror,
          "%s mirrors %s, so it needs as many type parameters. Declare them in the same order.",
          mirror.getSimpleName(),
          target.asType());
    } else {
      DeclarationChecks.checkNameable(named, mirror, report);
      checkDefault(mirror, env.types().erasure(named), env, report);
    }
  }

  private static void checkDefault(
      TypeElement mirror, TypeMirror target, Environment env, Report report) {
    List<? extends Element> members = DefaultValue.markedMembers(mirror);
    for (Element member : members) {
      boolean gives =
          member instanceof ExecutableElement method
              ? method.getParameters().isEmpty()
                  && method.getThrownTypes().isEmpty()
                  && env.types().isSubtype(method.getReturnType(), target)
              : env.types().isSubtype(member.asType(), target);
      if (!gives
          || !member.equals(members.get(0))
          || !member.getModifiers().contains(Modifier.STATIC)
          || member.getModifiers().contains(Modifier.PRIVATE)) {
        report.error(
            ErrorCode.BAD_MIRROR,
            member,
            "%1$s cannot give the default of %2$s. Write one `@Default %3$s %4$s %1$s()`: not private,"
                + " with no parameters and no throws clause.",
            member.getSimpleName(),
            target,
            ProposedCode.staticIn(mirror),
            ProposedCode.mirrored(MirrorTypes.describedBy(mirror), mirror));
      }
    }
  }
}
