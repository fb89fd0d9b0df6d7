package dev.covey.processor.writing.storage;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.storage.FieldNode.Group;
import dev.covey.processor.model.storage.ViewMethod;
import dev.covey.processor.model.storage.ViewMethod.Kind;
import dev.covey.processor.model.storage.ViewMethods;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * Writes a record's own methods into a view. The view must have {@code get()}, and to write, {@code
 * setUnmarked(value)} and {@code markChanged()}.
 */
final class ViewMethodWriter {
  private final ViewMethods methods;
  private final TypeName record;
  private final CodeBlock current;
  private final @Nullable PartialStore partial;

  /** The view reads the record by the expression {@code current}, and may store it in parts. */
  ViewMethodWriter(ViewMethods methods, CodeBlock current, @Nullable PartialStore partial) {
    this.partial = partial;
    this.current = current;
    this.methods = methods;
    this.record = TypeName.get(methods.root().type());
  }

  /** Adds those that read, and if the view {@code writes}, the others too. */
  void addTo(TypeSpec.Builder view, boolean writes) {
    for (ViewMethod method : methods.offered()) {
      if (writes || method.kind() == Kind.READS) {
        view.addMethod(write(method));
      }
    }
  }

  private MethodSpec write(ViewMethod offered) {
    ExecutableElement method = offered.method();
    MethodSpec.Builder code =
        MethodSpec.methodBuilder(offered.name())
            .addJavadoc(
                offered.kind() == Kind.READS
                    ? "The result of {@link $T#$L}.\n"
                    : "Applies {@link $T#$L} in place, and marks the value changed.\n",
                record,
                method.getSimpleName());
    addModifiers(offered, code);
    List<CodeBlock> variables = new ArrayList<>();
    for (TypeVariable variable : offered.type().getTypeVariables()) {
      String name = variable.asElement().getSimpleName().toString();
      code.addTypeVariable(
          TypeVariableName.get(
              name,
              ViewMethods.boundsOf(variable).stream().map(TypeName::get).toArray(TypeName[]::new)));
      variables.add(CodeBlock.of("$L", name));
    }
    offered.type().getThrownTypes().forEach(thrown -> code.addException(TypeName.get(thrown)));
    NameAllocator names = new NameAllocator();
    if (partial != null && offered.kind() == Kind.COPIES) {
      names.newName("value");
    }
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < offered.parameterNames().size(); i++) {
      arguments.add(names.newName(offered.parameterNames().get(i)));
      code.addParameter(TypeName.get(offered.type().getParameterTypes().get(i)), arguments.get(i));
    }
    code.varargs(method.isVarArgs());
    CodeBlock call =
        CodeBlock.of(
            "$L$L($L)",
            variables.isEmpty() ? "" : CodeBlock.of("<$L>", CodeBlock.join(variables, ", ")),
            method.getSimpleName(),
            String.join(", ", arguments));
    return switch (offered.kind()) {
      case READS ->
          code.returns(TypeName.get(offered.type().getReturnType()))
              .addStatement("return $L.$L", current, call)
              .build();
      case COPIES ->
          code.addCode(
                  partial != null
                      ? partial.apply(call, names)
                      : CodeBlock.of("setUnmarked($L.$L);\n", current, call))
              .addStatement("markChanged()")
              .build();
      case ACTS -> act(code, call, names.newName("value"));
    };
  }

  /** The mark comes first, as the method may throw when it has made part of its change. */
  private MethodSpec act(MethodSpec.Builder code, CodeBlock call, String value) {
    code.addStatement("markChanged()");
    if (!readsCopies()) {
      return code.addStatement("$L.$L", current, call).build();
    }
    return code.addStatement("$T $N = $L", record, value, current)
        .beginControlFlow("try")
        .addStatement("$N.$L", value, call)
        .nextControlFlow("finally")
        .addStatement("setUnmarked($N)", value)
        .endControlFlow()
        .build();
  }

  /** Whether a read makes JOML objects, a change to which is lost unless they are stored again. */
  private boolean readsCopies() {
    return methods
        .root()
        .flattened()
        .anyMatch(part ->
            part instanceof Group group
                && group.implementation() instanceof ClassName made
                && made.packageName().equals("org.joml"));
  }

  private static void addModifiers(ViewMethod offered, MethodSpec.Builder code) {
    ExecutableElement method = offered.method();
    if (method.getModifiers().contains(Modifier.PUBLIC) || method.isDefault()) {
      code.addModifiers(Modifier.PUBLIC);
    }
    if (offered.deprecated()) {
      AnnotationSpec.Builder deprecated = AnnotationSpec.builder(Deprecated.class);
      if (Mirrors.string(method, Deprecated.class, "forRemoval", "").equals("true")) {
        deprecated.addMember("forRemoval", "true");
      }
      code.addJavadoc("\n@deprecated as the record's method is\n")
          .addAnnotation(deprecated.build());
    }
    if (Mirrors.has(method, SafeVarargs.class)) {
      code.addModifiers(Modifier.FINAL)
          .addAnnotation(SafeVarargs.class)
          .addAnnotation(
              AnnotationSpec.builder(SuppressWarnings.class)
                  .addMember("value", "$S", "varargs")
                  .build());
    }
  }
}
