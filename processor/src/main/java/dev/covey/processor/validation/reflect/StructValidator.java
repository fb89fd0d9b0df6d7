package dev.covey.processor.validation.reflect;

import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.Names;
import dev.covey.processor.model.reflect.FieldModel;
import dev.covey.processor.model.reflect.FieldOptions;
import dev.covey.processor.model.reflect.MirrorTypes;
import dev.covey.processor.model.reflect.ReflectModel;
import dev.covey.processor.model.reflect.StructModel;
import dev.covey.processor.model.reflect.TypeRef;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.ProposedCode;
import dev.covey.processor.validation.Report;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Checks that each field can be read, written and described, and that a value can be made. */
final class StructValidator {
  private static final String IGNORE =
      "mark the field @ReflectField(ignore = true) if its value need not be saved or copied.";

  private final TypeElement reflected;
  private final boolean mustBuild;
  private final StructModel struct;
  private final Report report;

  /** Takes the annotated type, which for a variant is its sealed interface. */
  StructValidator(ReflectModel model, StructModel struct, Report report) {
    this.reflected = model.type();
    this.mustBuild = model.options().fromReflect();
    this.struct = struct;
    this.report = report;
  }

  void validate() {
    boolean lacksConstructor = mustBuild && struct.constructorFields() == null;
    if (lacksConstructor && struct.isMirrored()) {
      report.error(
          ErrorCode.BAD_MIRROR,
          reflected,
          "%s has no constructor that takes the fields of its mirror in order. Add %s, or write `fromReflect = false`.",
          struct.type().getSimpleName(),
          factory());
    } else if (lacksConstructor) {
      report.error(
          ErrorCode.NO_CONSTRUCTOR,
          struct.type(),
          "%s has no constructor that reflection can call. Add one with no parameters, or one whose"
              + " parameters have the names and types of fields: not private, and with no checked"
              + " exceptions. If reflection need not make its values, write @Reflect(fromReflect = false).",
          struct.type().getSimpleName());
    }
    Set<String> names = new HashSet<>();
    for (FieldModel field : struct.fields()) {
      checkDefault(field);
      if (!field.options().ignored()) {
        checkNames(field, names);
        checkAccess(field);
        checkType(field);
        AttributeChecks.checkNameable(
            field.description(), field.site(), Mirrors.packageOf(reflected), report);
        AttributeChecks.checkRange(field, report);
        AttributeChecks.checkUnsigned(field, report);
      }
    }
  }

  private void checkNames(FieldModel field, Set<String> taken) {
    List<String> names = new ArrayList<>(field.options().aliases());
    names.add(field.options().name());
    for (String name : names) {
      if (!taken.add(name)) {
        error(
            ErrorCode.DUPLICATE_FIELD,
            field,
            "goes by \""
                + name
                + "\", which is already a field's name or alias. Rename one, in"
                + " Java or with @ReflectField(name = ...).");
      }
    }
  }

  private void checkAccess(FieldModel field) {
    String suffix = Names.capitalized(field.javaName());
    List<FieldModel> constructed = struct.constructorFields();
    boolean unwritable =
        mustBuild
            && field.write() == FieldModel.Write.NONE
            && constructed != null
            && !constructed.contains(field);
    String owner = struct.type().getSimpleName().toString();
    if (struct.isMirrored() && !field.readable()) {
      error(
          ErrorCode.BAD_MIRROR,
          field,
          "matches no reachable field or getter of "
              + owner
              + ". Correct its name or type, or add `"
              + ProposedCode.staticIn(reflected)
              + " "
              + field.type()
              + " "
              + field.javaName()
              + "("
              + ProposedCode.mirrored(struct.type(), reflected)
              + " value)` to the mirror.");
    } else if (struct.isMirrored() && unwritable) {
      error(ErrorCode.BAD_MIRROR, field, "cannot be set in " + owner + ". Add " + factory() + ".");
    } else if (!field.readable()) {
      error(
          ErrorCode.UNREACHABLE_FIELD,
          field,
          "cannot be read by generated code, because it is private, hidden or in another package."
              + " Give it package access, add `"
              + field.type()
              + " get"
              + suffix
              + "()`, or "
              + IGNORE);
    } else if (unwritable) {
      error(
          ErrorCode.UNREACHABLE_FIELD,
          field,
          "cannot be set by generated code. Make it neither final nor private, "
              + (field.field().getModifiers().contains(Modifier.FINAL)
                  ? ""
                  : "add `void set%s(%s value)`, ".formatted(suffix, field.type()))
              + "take it in the constructor under the same name and type, or "
              + IGNORE);
    }
  }

  private String factory() {
    String parameters =
        struct.fields().stream()
            .map(field -> field.type() + " " + field.javaName())
            .collect(Collectors.joining(", "));
    return "`"
        + ProposedCode.staticIn(reflected)
        + " "
        + ProposedCode.mirrored(struct.type(), reflected)
        + " create("
        + parameters
        + ")` to the mirror";
  }

  private void checkType(FieldModel field) {
    String from = Mirrors.packageOf(reflected);
    if (!Mirrors.isVisible(field.type(), from) || !Mirrors.isVisible(field.erasure(), from)) {
      error(
          ErrorCode.INACCESSIBLE,
          field,
          "has the type "
              + field.type()
              + ", which generated code cannot name. Remove `private`"
              + " from that type, or make it public if it is in another package.");
      return;
    }
    for (TypeRef part : field.ref().parts().toList()) {
      if (part instanceof TypeRef.Unsupported rivalled && !rivalled.rivalMirrors().isEmpty()) {
        error(
            ErrorCode.BAD_MIRROR,
            field,
            "uses the type "
                + rivalled.type()
                + ", which has the mirrors "
                + rivalled.rivalMirrors()
                + ". Name one in @Reflect(using = ...).");
      } else if (part instanceof TypeRef.Unsupported unsupported) {
        String substitute = JdkSubstitutes.fixFor(unsupported.type());
        error(
            ErrorCode.UNREFLECTED_TYPE,
            field,
            "uses the type "
                + unsupported.type()
                + ", which is not reflected. "
                + (substitute != null
                    ? substitute + "."
                    : fixFor(unsupported.type()) + ", or " + IGNORE));
      } else if (expands(part)) {
        error(
            ErrorCode.UNREFLECTED_TYPE,
            field,
            "holds its own type with a larger type argument, which makes endlessly many types. Pass"
                + " the type parameter on unchanged, or "
                + IGNORE);
      }
    }
  }

  private boolean expands(TypeRef ref) {
    return ref instanceof TypeRef.Companion companion
        && companion.type().equals(reflected)
        && IntStream.range(0, companion.arguments().size())
            .anyMatch(i -> wraps(companion.arguments().get(i), new TypeRef.Parameter(i)));
  }

  private static boolean wraps(TypeRef argument, TypeRef parameter) {
    return !argument.equals(parameter)
        && !argument.equals(new TypeRef.OrNull(parameter))
        && argument.parts().anyMatch(parameter::equals);
  }

  private String fixFor(TypeMirror type) {
    TypeElement element = Mirrors.elementOf(type);
    if (element == null) {
      return type.getKind() == TypeKind.TYPEVAR
          ? "Pass it to the sealed interface as a type argument"
          : "Name an exact type argument";
    }
    if (element.getTypeParameters().size() != Mirrors.argumentsOf(type).size()) {
      return "Give its type arguments";
    }
    if (MirrorTypes.isMirror(element)) {
      return "It is a mirror: use "
          + ProposedCode.name(MirrorTypes.describedBy(element), reflected)
          + " itself";
    }
    String mirror =
        "declare a mirror with @Reflect(mirror = "
            + element.getQualifiedName()
            + ".class), in this package or named in @Reflect(using = ...)";
    if (!ProposedCode.canAnnotate(type)) {
      return "Use a built-in type; or, if its getters show all of its state, " + mirror;
    }
    boolean isAbstract =
        element.getKind().isInterface() || element.getModifiers().contains(Modifier.ABSTRACT);
    return isAbstract && !element.getModifiers().contains(Modifier.SEALED)
        ? "Make "
            + element.getSimpleName()
            + " a sealed interface of records with @Reflect, "
            + mirror
        : "Annotate " + element.getSimpleName() + " with @Reflect, " + mirror;
  }

  private void checkDefault(FieldModel field) {
    FieldOptions options = field.options();
    if (field.fallback() != null) {
      return;
    }
    if (!options.defaultMethod().isEmpty()) {
      error(
          ErrorCode.BAD_FIELD_DEFAULT,
          field,
          "names a default method that cannot be called. Write `"
              + ProposedCode.staticIn(Mirrors.enclosingType(field.field()))
              + " "
              + field.type()
              + " "
              + options.defaultMethod()
              + "()` in the same class: not private, and with no checked"
              + " exceptions.");
    } else if (options.wantsDefault() && !options.ignored()) {
      error(
          ErrorCode.BAD_FIELD_DEFAULT,
          field,
          "needs a default, and "
              + field.type()
              + " has none. Name a static method in"
              + " @ReflectField(defaultMethod = ...), or give that type a @Default.");
    }
  }

  private void error(ErrorCode code, FieldModel field, String problem) {
    report.error(
        code,
        field.site(),
        "The field %s.%s %s",
        Mirrors.enclosingType(field.field()).getSimpleName(),
        field.javaName(),
        problem);
  }
}
