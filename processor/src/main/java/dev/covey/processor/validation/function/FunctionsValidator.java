package dev.covey.processor.validation.function;

import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.covey.annotation.ReflectInterface;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.function.FunctionsModel;
import dev.covey.processor.model.function.MethodModel;
import dev.covey.processor.model.function.MethodModel.Value;
import dev.covey.processor.model.reflect.TypeRef;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.GeneratedNames;
import dev.covey.processor.validation.ProposedCode;
import dev.covey.processor.validation.Report;
import dev.covey.processor.validation.reflect.JdkSubstitutes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.*;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.*;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reports all that would keep a reflected method from being called. */
public final class FunctionsValidator {
  private static final Pattern NAME = Pattern.compile("[^\\s\\p{Cntrl}]+");

  private final Environment env;
  private final GeneratedNames companions;
  private final Map<String, String> ownerByFunction = new HashMap<>();

  /** Makes a validator for one compilation. */
  public FunctionsValidator(Environment env, GeneratedNames companions) {
    this.env = env;
    this.companions = companions;
  }

  /** Checks the {@code @ReflectFunction} methods of a class. */
  public void validateFunctions(FunctionsModel model, Report report) {
    checkCompanion(model, report);
    for (MethodModel method : model.methods()) {
      checkName(model.owner(), method, report);
      if (Mirrors.isVisible(method.method(), Mirrors.packageOf(model.owner()))) {
        checkMethod(model, method, ErrorCode.BAD_FUNCTION, "remove @ReflectFunction", report);
      } else {
        DeclarationChecks.checkReachable(method.method(), report);
      }
    }
  }

  /** Checks a type with {@code @ReflectInterface}. */
  public void validateInterface(FunctionsModel model, Report report) {
    TypeElement type = model.owner();
    if (type.getKind() != ElementKind.INTERFACE) {
      report.error(
          ErrorCode.BAD_INTERFACE,
          type,
          "%s is not an interface. Move @ReflectInterface to an interface that it implements, or"
              + " put @ReflectFunction on its methods.",
          type.getSimpleName());
    } else if (!type.getTypeParameters().isEmpty()) {
      report.error(
          ErrorCode.BAD_INTERFACE,
          type,
          "%s is generic, and a value does not show its type arguments. Move @ReflectInterface to"
              + " an interface that extends it with exact ones.",
          type.getSimpleName());
    } else {
      DeclarationChecks.checkReachable(type, report);
    }
    if (report.hasErrors()) {
      return;
    }
    checkCompanion(model, report);
    checkIgnored(type, report);
    for (MethodModel method : model.methods()) {
      String escape = "write @ReflectInterface(ignore = \"" + method.name() + "\")";
      checkMethod(model, method, ErrorCode.BAD_INTERFACE, escape, report);
    }
  }

  private void checkCompanion(FunctionsModel model, Report report) {
    String holder = companions.claim(model.companion(), model.owner());
    if (holder != null) {
      report.error(
          ErrorCode.NAME_CLASH,
          model.owner(),
          "The code for %s needs the name %s, which %s has. Rename one of them.",
          model.owner().getSimpleName(),
          model.companion().simpleName(),
          holder);
    }
  }

  private void checkIgnored(TypeElement type, Report report) {
    for (String name : Mirrors.strings(type, ReflectInterface.class, "ignore")) {
      if (ElementFilter.methodsIn(env.elements().getAllMembers(type)).stream()
          .noneMatch(method -> method.getSimpleName().contentEquals(name))) {
        report.error(
            ErrorCode.BAD_INTERFACE,
            type,
            "%s has no method \"%s\" to ignore. Correct the name, or remove it.",
            type.getSimpleName(),
            name);
      }
    }
  }

  private void checkName(TypeElement type, MethodModel method, Report report) {
    String owner = type.getQualifiedName().toString();
    String first = ownerByFunction.computeIfAbsent(method.name(), _ -> owner);
    if (!NAME.matcher(method.name()).matches()) {
      report.error(
          ErrorCode.BAD_FUNCTION,
          method.site(),
          "\"%s\" is not a function name. Write one without spaces, such as \"math.add\".",
          method.name());
    } else if (!first.equals(owner)) {
      report.error(
          ErrorCode.BAD_FUNCTION,
          method.site(),
          "The name %s is taken by a function of %s. Choose another, or move the overloads into"
              + " one class.",
          method.name(),
          first);
    }
  }

  private void checkMethod(
      FunctionsModel model, MethodModel method, ErrorCode code, String escape, Report report) {
    Name name = method.method().getSimpleName();
    if (!method.method().getTypeParameters().isEmpty()) {
      report.error(
          code,
          method.site(),
          "%s is generic, so its types are not known. Write an overload for each type that you"
              + " need, or %s.",
          name,
          escape);
      return;
    }
    if (!method.isStatic() && !model.owner().getTypeParameters().isEmpty()) {
      report.error(
          code,
          method.site(),
          "%s is an instance method of the generic %s. Call it from a static method that takes"
              + " exact type arguments, and annotate that.",
          name,
          model.owner().getSimpleName());
      return;
    }
    for (Value argument : method.arguments()) {
      String role = argument.name().equals("this") ? "receiver" : "parameter " + argument.name();
      checkType(argument, "The " + role + " of " + name, code, escape, report);
    }
    Value result = method.result();
    if (result != null) {
      checkType(result, "The result of " + name, code, escape, report);
    }
    for (MethodModel earlier : model.methods().subList(0, model.methods().indexOf(method))) {
      if (earlier.name().equals(method.name()) && identity(earlier).equals(identity(method))) {
        report.error(
            code,
            method.site(),
            "%s takes the same types as %s, boxing aside and counting a receiver, so a call of %s"
                + " could not choose. Give it another name, or %s.",
            method.method(),
            earlier.method(),
            method.name(),
            escape);
      }
    }
  }

  private static void checkType(
      Value value, String subject, ErrorCode code, String escape, Report report) {
    DeclarationChecks.checkNameable(value.type(), value.site(), report);
    for (TypeRef part : value.ref().parts().toList()) {
      if (part instanceof TypeRef.Unsupported unsupported) {
        report.error(
            code,
            value.site(),
            "%s uses the type %s, which is not reflected. %s, or %s.",
            subject,
            unsupported.type(),
            fixFor(unsupported.type()),
            escape);
      }
    }
  }

  private static String fixFor(TypeMirror type) {
    TypeElement element = Mirrors.elementOf(type);
    if (element == null || element.getTypeParameters().size() != Mirrors.argumentsOf(type).size()) {
      return "Give exact type arguments";
    }
    String substitute = JdkSubstitutes.fixFor(type);
    if (substitute != null) {
      return substitute;
    }
    if (!ProposedCode.canAnnotate(type)) {
      return "Use a built-in type, wrap it in a type with @Reflect(opaque = true)";
    }
    if (Mirrors.has(element, ReflectInterface.class)) {
      return "A reflected interface cannot be an element: take one at a time";
    }
    boolean open =
        element.getKind().isInterface() && !element.getModifiers().contains(Modifier.SEALED);
    return "Annotate " + element.getSimpleName() + " with @Reflect" + (open ? "Interface" : "");
  }

  private static List<TypeName> identity(MethodModel method) {
    return method.arguments().stream().map(argument -> identity(argument.type()).box()).toList();
  }

  /** Reflection reads {@code ? extends T} as {@code T}. */
  private static TypeName identity(TypeMirror type) {
    if (type.getKind() == TypeKind.WILDCARD && ((WildcardType) type).getExtendsBound() != null) {
      return identity(((WildcardType) type).getExtendsBound());
    }
    return TypeName.get(type) instanceof ParameterizedTypeName generic
        ? ParameterizedTypeName.get(
            generic.rawType(),
            Mirrors.argumentsOf(type).stream()
                .map(FunctionsValidator::identity)
                .toArray(TypeName[]::new))
        : TypeName.get(type);
  }
}
