package dev.covey.processor.model.function;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.covey.annotation.ReflectFunction;
import dev.covey.annotation.ReflectInterface;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.facts.Nullness;
import dev.covey.processor.model.function.MethodModel.Value;
import dev.covey.processor.model.reflect.Description;
import dev.covey.processor.model.reflect.TypeRef;
import dev.covey.processor.model.reflect.TypeRefReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.*;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.*;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads the methods that are to be called by name. */
public final class FunctionsReader {
  private final Environment env;

  /** Makes a reader. */
  public FunctionsReader(Environment env) {
    this.env = env;
  }

  /** The methods of {@code type} that have {@code @ReflectFunction}, as declared. */
  public FunctionsModel readFunctions(TypeElement type) {
    List<MethodModel> methods = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (Mirrors.has(method, ReflectFunction.class)) {
        String name = Mirrors.string(method, ReflectFunction.class, "name", "");
        String standard = type.getQualifiedName() + "." + method.getSimpleName();
        methods.add(method(type, method, name.isEmpty() ? standard : name));
      }
    }
    return new FunctionsModel(type, FunctionsModel.functionsCompanion(type), "", methods);
  }

  /** The instance methods of an interface, in an order that every compiler agrees on. */
  public FunctionsModel readInterface(TypeElement type) {
    type.getInterfaces().forEach(parent -> Mirrors.resolved(parent, type));
    List<String> ignored = Mirrors.strings(type, ReflectInterface.class, "ignore");
    Map<String, MethodModel> methods = new TreeMap<>();
    for (ExecutableElement method : ElementFilter.methodsIn(env.elements().getAllMembers(type))) {
      String name = method.getSimpleName().toString();
      if (Mirrors.enclosingType(method).getKind().isInterface()
          && method.getModifiers().contains(Modifier.PUBLIC)
          && !method.getModifiers().contains(Modifier.STATIC)
          && !ignored.contains(name)) {
        MethodModel model = method(type, method, name);
        // One method may be inherited from several parents.
        methods.merge(
            name + model.arguments().stream().map(a -> TypeName.get(a.erasure())).toList(),
            model,
            this::moreSpecific);
      }
    }
    return new FunctionsModel(
        type,
        FunctionsModel.interfaceCompanion(type),
        Description.of(type, env).docs(),
        List.copyOf(methods.values()));
  }

  private MethodModel moreSpecific(MethodModel a, MethodModel b) {
    Value first = a.result();
    Value second = b.result();
    if (first == null || second == null || env.types().isSameType(first.type(), second.type())) {
      boolean inherited =
          env.types()
              .isSubtype(
                  env.types().erasure(Mirrors.enclosingType(b.method()).asType()),
                  env.types().erasure(Mirrors.enclosingType(a.method()).asType()));
      return inherited ? b : a;
    }
    return env.types().isSubtype(first.erasure(), second.erasure()) ? a : b;
  }

  private MethodModel method(TypeElement owner, ExecutableElement method, String name) {
    boolean own = Mirrors.enclosingType(method).equals(owner);
    Element site = own ? method : owner;
    ExecutableType type =
        (ExecutableType)
            (own ? method.asType() : env.types().asMemberOf((DeclaredType) owner.asType(), method));
    CallTags docs = CallTags.parse(env.facts().docComment(method));
    List<Value> arguments = new ArrayList<>();
    if (!method.getModifiers().contains(Modifier.STATIC)) {
      arguments.add(value("this", site, owner.asType(), Nullness.NONE, ""));
    }
    List<? extends VariableElement> parameters = env.facts().parametersOf(method);
    for (int i = 0; i < parameters.size(); i++) {
      VariableElement parameter = parameters.get(i);
      String parameterName = parameter.getSimpleName().toString();
      arguments.add(
          value(
              parameterName,
              own ? parameter : site,
              own ? parameter.asType() : type.getParameterTypes().get(i),
              env.facts().nullness(parameter, owner),
              docs.parameters().getOrDefault(parameterName, "")));
    }
    TypeMirror returned = own ? method.getReturnType() : type.getReturnType();
    Value result =
        returned.getKind() == TypeKind.VOID
            ? null
            : value("", site, returned, env.facts().nullness(method, owner), docs.returns());
    return new MethodModel(
        method, site, name, Description.of(method, env).docs(), arguments, result);
  }

  private Value value(String name, Element site, TypeMirror type, Nullness nullness, String docs) {
    TypeRef ref =
        new TypeRefReader(env, List.of(), Mirrors.enclosingType(site))
            .read(Mirrors.resolved(type, site), nullness);
    return new Value(name, site, type, env.types().erasure(type), allowingInterface(ref), docs);
  }

  /** Any implementor can be passed for a reflected interface, which has no shape of its own. */
  private static TypeRef allowingInterface(TypeRef ref) {
    if (ref instanceof TypeRef.OrNull nullable) {
      return new TypeRef.OrNull(allowingInterface(nullable.element()));
    }
    TypeElement element =
        ref instanceof TypeRef.Unsupported unsupported
            ? Mirrors.elementOf(unsupported.type())
            : null;
    return element != null && Mirrors.has(element, ReflectInterface.class)
        ? new TypeRef.NameOnly(ClassName.get(element), List.of())
        : ref;
  }
}
