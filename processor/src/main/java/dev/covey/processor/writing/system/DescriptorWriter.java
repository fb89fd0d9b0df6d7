package dev.covey.processor.writing.system;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.Names;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.model.system.Placement;
import dev.covey.processor.model.system.Placement.Reference;
import dev.covey.processor.model.system.Role;
import dev.covey.processor.model.system.StateUse;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.model.system.SystemsModel;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.SpiCheck;
import dev.covey.processor.writing.StaticMembers;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes the plugin's method that describes one system, observer or condition. */
final class DescriptorWriter {
  private static final ClassName SYSTEMS = RuntimeTypes.ecsSpi("Systems");

  /** Every object or every plugin has methods of these names, without parameters. */
  private static final Set<String> TAKEN =
      Set.of(
          "clone",
          "finalize",
          "getClass",
          "hashCode",
          "isUnique",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  private DescriptorWriter() {}

  /** The name of a method's descriptor. It depends on nothing else, as other plugins call it. */
  static String nameOf(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    return TAKEN.contains(name.replaceFirst("_+$", "")) ? name + "_" : name;
  }

  /** The call, within its plugin, of a method's descriptor. */
  static CodeBlock call(ExecutableElement method, boolean onInstance) {
    String name = nameOf(method);
    if (!name.equals("yield")) {
      return CodeBlock.of("$N()", name);
    }
    // Java allows no call of a method of this name without something before it.
    return onInstance
        ? CodeBlock.of("this.yield()")
        : CodeBlock.of("$T.yield()", SystemsModel.pluginOf(Mirrors.enclosingType(method)));
  }

  static MethodSpec write(SystemModel system, String body) {
    Parameter.Input input = system.input();
    TypeName in = input == null ? TypeName.VOID : TypeName.get(input.element().asType());
    TypeName out = TypeName.get(system.method().getReturnType());
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(nameOf(system.method()))
            .addJavadoc("The $L {@code $L}.\n", system.role(), system.name())
            .addModifiers(Modifier.PUBLIC)
            .returns(Sources.generic(RuntimeTypes.ecs("SystemDescriptor"), in.box(), out.box()));
    method.addStatement(SpiCheck.CALL);
    if (!needsInstance(system)) {
      method.addModifiers(Modifier.STATIC);
    }
    CodeBlock identity =
        CodeBlock.of(
            "\n$S,\n$L",
            SystemModel.qualifiedName(system.method()),
            system.isStatic()
                ? CodeBlock.of("new $N()", body)
                : CodeBlock.of("new $N($N)", body, BodyWriter.INSTANCE));
    if (system.role() == Role.OBSERVER) {
      return method
          .addStatement(
              "return $T.observer($L,\n$L,\n$L)",
              SYSTEMS,
              identity,
              Sources.typeKey(Objects.requireNonNull(Objects.requireNonNull(input).event())),
              list(system.observed().stream().map(type -> CodeBlock.of("$T.class", type))))
          .build();
    }
    return method
        .addStatement(
            "return $T.<$T, $T>describe($L,\n$L,\n$L)$L",
            SYSTEMS,
            in.box(),
            out.box(),
            identity,
            names(system.placement().after()),
            names(system.placement().before()),
            refinements(system))
        .build();
  }

  private static CodeBlock refinements(SystemModel system) {
    Placement placement = system.placement();
    CodeBlock.Builder code = CodeBlock.builder();
    placement.sets().forEach(set -> code.add("\n.inSet($T.class)", set));
    placement.afterSets().forEach(set -> code.add("\n.afterSet($T.class)", set));
    placement.beforeSets().forEach(set -> code.add("\n.beforeSet($T.class)", set));
    for (StateUse use : placement.states()) {
      if (!use.isSchedule()) {
        code.add("\n.runIf($L)", stateCall(use, use.constants()));
      }
    }
    for (Reference reference : placement.runIf()) {
      ExecutableElement condition = targetOf(reference);
      TypeElement owner = Mirrors.enclosingType(condition);
      if (owner.equals(Mirrors.enclosingType(system.method()))) {
        code.add(
            "\n.runIf($L)", call(condition, !condition.getModifiers().contains(Modifier.STATIC)));
      } else {
        code.add("\n.runIf($T.$N())", SystemsModel.pluginOf(owner), nameOf(condition));
      }
    }
    return code.build();
  }

  /** The call of the factory in {@code States} that is named after the annotation. */
  static CodeBlock stateCall(StateUse use, List<String> constants) {
    return CodeBlock.of(
        "$T.$L($L)",
        RuntimeTypes.app("States"),
        Names.decapitalized(use.kind().annotation().getSimpleName()),
        constants.stream()
            .map(constant -> CodeBlock.of("$L.$N", StaticMembers.owner(use.state()), constant))
            .collect(CodeBlock.joining(", ")));
  }

  static boolean needsInstance(SystemModel system) {
    return !system.isStatic()
        || system.placement().runIf().stream()
            .anyMatch(condition -> !targetOf(condition).getModifiers().contains(Modifier.STATIC));
  }

  private static CodeBlock names(List<Reference> references) {
    return list(
        references.stream()
            .map(reference -> CodeBlock.of("$S", SystemModel.qualifiedName(targetOf(reference)))));
  }

  private static CodeBlock list(Stream<CodeBlock> items) {
    return CodeBlock.of("$T.of($L)", List.class, items.collect(CodeBlock.joining(", ")));
  }

  private static ExecutableElement targetOf(Reference reference) {
    return Objects.requireNonNull(reference.target());
  }
}
