package dev.covey.processor.writing.function;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.function.FunctionsModel;
import dev.covey.processor.model.function.MethodModel;
import dev.covey.processor.model.function.MethodModel.Value;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.StaticMembers;
import dev.covey.processor.writing.reflect.Expressions;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes a class that describes each reflected method and calls it directly. */
public final class FunctionsWriter {
  private static final ClassName FUNCTION =
      ClassName.get("dev.covey.reflect.function", "DynamicFunction");
  private static final ClassName SOURCE =
      ClassName.get("dev.covey.reflect.function.spi", "FunctionSource");

  private FunctionsWriter() {}

  /** The companion of a class or an interface. */
  public static List<JavaFile> write(FunctionsModel model) {
    ClassName owner = ClassName.get(model.owner());
    TypeSpec.Builder type =
        Sources.publicClass(model.companion())
            .addJavadoc("The reflected methods of {@code $L}.\n", owner.canonicalName())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    StaticMembers statics = new StaticMembers(model.owner());
    NameAllocator names = Sources.methodNames();
    // Java allows no call of a method named yield without something before it.
    names.newName("yield");
    List<CodeBlock> overloads = new ArrayList<>();
    for (MethodModel method : model.methods()) {
      MethodSpec factory =
          MethodSpec.methodBuilder(names.newName(method.method().getSimpleName().toString()))
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(FUNCTION)
              .addCode(function(model.owner(), method, statics))
              .build();
      type.addMethod(factory);
      overloads.add(CodeBlock.of("$N()", factory));
    }
    type.addField(
        FieldSpec.builder(SOURCE, "TYPE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc("What the index hands to the runtime.\n")
            .initializer(
                "new $T($T.class, $S,$W$T.of($L))",
                SOURCE,
                owner,
                model.docs(),
                List.class,
                CodeBlock.join(overloads, ",$W"))
            .build());
    return List.of(Sources.file(model.owner(), type));
  }

  private static CodeBlock function(TypeElement owner, MethodModel method, StaticMembers statics) {
    CodeBlock.Builder code =
        CodeBlock.builder().add("return $T.builder($S)\n$>$>", FUNCTION, method.name());
    if (!method.docs().isEmpty()) {
      code.add(".docs($S)\n", method.docs());
    }
    for (Value argument : method.arguments()) {
      code.add(".argument($S, $L)\n", argument.name(), described(argument, statics));
    }
    Value result = method.result();
    if (result == null) {
      // Not buildVoid: the method may throw checked exceptions.
      code.add(".build(arguments -> {\n$>$L;\nreturn null;\n$<});\n", call(owner, method));
    } else {
      code.add(".returns($L)\n", described(result, statics));
      code.add(".build(arguments -> $L);\n", call(owner, method));
    }
    return code.add("$<$<").build();
  }

  private static CodeBlock described(Value value, StaticMembers statics) {
    CodeBlock type = Expressions.type(value.ref(), statics);
    return value.docs().isEmpty() ? type : CodeBlock.of("$L, $S", type, value.docs());
  }

  private static CodeBlock call(TypeElement owner, MethodModel method) {
    List<CodeBlock> values = new ArrayList<>();
    for (Value argument : method.arguments()) {
      // The exact type makes the compiler choose this very overload.
      values.add(CodeBlock.of("($T) arguments.get($L)", argument.erasure(), values.size()));
    }
    CodeBlock target =
        method.isStatic() ? StaticMembers.owner(owner) : CodeBlock.of("($L)", values.remove(0));
    return CodeBlock.of(
        "$L.$L($L)", target, method.method().getSimpleName(), CodeBlock.join(values, ", "));
  }
}
