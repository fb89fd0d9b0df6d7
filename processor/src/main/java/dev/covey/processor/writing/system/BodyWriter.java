package dev.covey.processor.writing.system;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.StaticMembers;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes the class that holds one system's parameters and calls its method. */
final class BodyWriter {
  /** The field, here and in the plugin, that holds the object whose methods are the systems. */
  static final String INSTANCE = "instance_";

  private final SystemModel system;
  private final ClassName owner;
  private final TypeSpec.Builder type;
  private final MethodSpec.Builder bind =
      Sources.override("bind").addParameter(RuntimeTypes.ecsSpi("SystemContext"), "context");

  private BodyWriter(String name, SystemModel system) {
    this.system = system;
    this.owner = ClassName.get(Mirrors.enclosingType(system.method()));
    this.type =
        Sources.nestedClass(name)
            .superclass(
                RuntimeTypes.ecsSpi(system.isPerEntity() ? "PerEntitySystem" : "GeneratedSystem"));
  }

  static TypeSpec write(String name, SystemModel system) {
    return new BodyWriter(name, system).body();
  }

  private TypeSpec body() {
    if (!system.isStatic()) {
      addInstance();
    }
    if (system.needsMainThread()) {
      bind.addStatement("context.onMainThread()");
    }
    MethodSpec loop =
        system.isPerEntity() ? new LoopWriter(system, this::call).write(type, bind) : null;
    ArgumentFields fields = new ArgumentFields(type, bind);
    for (Parameter parameter : system.declared()) {
      if (!(parameter instanceof Parameter.Row || parameter instanceof Parameter.Input)) {
        fields.add(parameter);
      }
    }
    if (system.rewindsCursors()) {
      bind.addStatement("shareCursors(context)");
    }
    type.addMethod(bind.build());
    MethodSpec.Builder run =
        Sources.override("run")
            .returns(Object.class)
            .addParameter(Object.class, "input")
            .addCode(fields.renewal());
    if (loop == null) {
      return type.addMethod(run.addException(Exception.class).addCode(runOnce()).build()).build();
    }
    if (system.isParallel() || system.input() != null || !fields.renewal().isEmpty()) {
      type.addMethod(run.addCode(runLoop()).build());
    }
    return type.addMethod(loop).build();
  }

  private void addInstance() {
    type.addField(owner, INSTANCE, Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(owner, "instance")
                .addStatement("$N = instance", INSTANCE)
                .build())
        .addMethod(
            Sources.override("hasInstance")
                .returns(boolean.class)
                .addStatement("return true")
                .build());
    bind.addStatement("context.$L($N)", system.onlyReadsInstance() ? "reads" : "writes", INSTANCE);
  }

  private CodeBlock runOnce() {
    CodeBlock call =
        call(parameter ->
            parameter instanceof Parameter.Input
                ? castInput(parameter)
                : ArgumentFields.read(parameter, variable(parameter)));
    return system.hasResult()
        ? CodeBlock.builder().addStatement("return $L", call).build()
        : CodeBlock.builder().addStatement(call).addStatement("return null").build();
  }

  private CodeBlock runLoop() {
    CodeBlock.Builder code = CodeBlock.builder();
    Parameter input = system.input();
    if (input != null) {
      type.addField(typeOf(input), variable(input), Modifier.PRIVATE);
      code.addStatement("$N = $L", variable(input), castInput(input));
    }
    code.addStatement(system.isParallel() ? "rows.forEachRunParallel(this)" : "visitRows()");
    if (input != null && !typeOf(input).isPrimitive()) {
      code.addStatement("$N = null", variable(input));
    }
    return code.addStatement("return null").build();
  }

  private CodeBlock call(Function<Parameter, CodeBlock> argument) {
    return CodeBlock.of(
        "$L.$N($L)",
        system.isStatic() ? StaticMembers.owner(Mirrors.enclosingType(system.method())) : INSTANCE,
        system.name(),
        system.declared().stream().map(argument).collect(CodeBlock.joining(",$W")));
  }

  private static CodeBlock castInput(Parameter input) {
    TypeName wanted = typeOf(input);
    return wanted.equals(ClassName.get(Object.class))
        ? CodeBlock.of("input")
        : CodeBlock.of("($T) input", wanted);
  }

  static TypeName typeOf(Parameter parameter) {
    return TypeName.get(parameter.element().asType());
  }

  /** The suffix keeps a user's name from hiding a generated variable, a class or a package. */
  static String variable(Parameter parameter) {
    return parameter.name() + "Arg";
  }
}
