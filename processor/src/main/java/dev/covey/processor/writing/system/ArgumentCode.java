package dev.covey.processor.writing.system;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.Names;
import dev.covey.processor.model.system.InitialValue;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.writing.Sources;
import java.util.Objects;
import javax.lang.model.type.TypeMirror;

/** The expressions that get a system's arguments from a {@code context}. */
final class ArgumentCode {
  private final TypeSpec.Builder body;
  private final NameAllocator queryClasses = new NameAllocator();

  /** The classes that the arguments need are added to {@code body}. */
  ArgumentCode(TypeSpec.Builder body) {
    this.body = body;
  }

  CodeBlock make(Parameter parameter) {
    TypeMirror type = parameter.element().asType();
    if (parameter instanceof Parameter.Query query) {
      String name = queryClasses.newName(Names.capitalized(parameter.name()) + "_Query");
      return QueryArgument.make(query, name, body);
    }
    if (parameter instanceof Parameter.Shared shared) {
      CodeBlock key = Sources.typeKey(shared.target());
      String kind = shared.kind().typeName();
      CodeBlock access =
          shared.skipsIfMissing()
              ? CodeBlock.of("context.ifPresent(context.optional$L($L))", kind, key)
              : CodeBlock.of("context.$L($L)", Names.decapitalized(kind), key);
      return shared.form() == Parameter.SharedForm.VIEW
          ? CodeBlock.of("new $T($L)", type, access)
          : access;
    }
    if (parameter instanceof Parameter.Local local) {
      return CodeBlock.of("new $T($L)", type, initial(Objects.requireNonNull(local.initial())));
    }
    if (parameter instanceof Parameter.Group group) {
      return CodeBlock.of(
          "new $T(\n$L)",
          type,
          group.members().stream().map(this::make).collect(CodeBlock.joining(",\n")));
    }
    if (parameter instanceof Parameter.Spawner spawner) {
      return CodeBlock.of("context.spawner($T.class)", spawner.bundle());
    }
    if (parameter instanceof Parameter.Removed removed) {
      return CodeBlock.of("context.removed($T.class)", removed.component());
    }
    if (parameter instanceof Parameter.Related related) {
      return CodeBlock.of(
          "context.related($T.class)", Objects.requireNonNull(related.relationship()));
    }
    if (parameter instanceof Parameter.World world) {
      return CodeBlock.of(world.deferred() ? "context.deferredWorld()" : "context.world()");
    }
    return CodeBlock.of("context.commands()");
  }

  private static CodeBlock initial(InitialValue value) {
    if (value instanceof InitialValue.Zero zero) {
      return Sources.zero(zero.primitive());
    }
    return value instanceof InitialValue.Empty empty
        ? CodeBlock.of("new $T<>()", empty.collection())
        : Sources.defaultValue(((InitialValue.Declared) value).value());
  }
}
