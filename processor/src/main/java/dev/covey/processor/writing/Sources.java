package dev.covey.processor.writing;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.annotation.Generated;
import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The pieces that every writer uses. */
public final class Sources {
  /** These warnings would be about the user's own types, and the user cannot edit this code. */
  private static final AnnotationSpec SUPPRESSED =
      AnnotationSpec.builder(SuppressWarnings.class)
          .addMember(
              "value",
              "{\"deprecation\", \"removal\", \"exports\", \"rawtypes\", \"unchecked\", \"auxiliaryclass\", \"static\"}")
          .build();

  private Sources() {}

  /** Starts a public final class. */
  public static TypeSpec.Builder publicClass(ClassName name) {
    return TypeSpec.classBuilder(name).addModifiers(Modifier.PUBLIC, Modifier.FINAL);
  }

  /** Starts a class whose one instance, {@code TYPE}, describes a user's type to the runtime. */
  public static TypeSpec.Builder companion(ClassName name, TypeName parent, CodeBlock arguments) {
    return publicClass(name)
        .superclass(parent)
        .addField(
            FieldSpec.builder(name, "TYPE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc("The one instance.\n")
                .initializer("new $T()", name)
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addStatement("super($L)", arguments)
                .build());
  }

  /** Hands out names for methods without parameters, avoiding those that every object has. */
  public static NameAllocator methodNames() {
    NameAllocator names = new NameAllocator();
    List.of("clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait")
        .forEach(names::newName);
    return names;
  }

  /** Starts a private static final class. */
  public static TypeSpec.Builder nestedClass(String name) {
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
  }

  /** Starts a public method that overrides another. */
  public static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }

  /** The generic class with these arguments. */
  public static TypeName generic(ClassName raw, TypeName... arguments) {
    return ParameterizedTypeName.get(raw, arguments);
  }

  /** Finishes a top-level class that was made from {@code origin} alone. */
  public static JavaFile file(TypeElement origin, TypeSpec.Builder type) {
    return file(Mirrors.packageOf(origin), type.addOriginatingElement(origin));
  }

  static JavaFile file(String packageName, TypeSpec.Builder type) {
    type.addAnnotation(Generated.class).addAnnotation(SUPPRESSED);
    return JavaFile.builder(packageName, type.build())
        .addFileComment("Written by the Covey processor. Edits are lost at the next build.")
        .build();
  }

  /** The expression for the {@code TypeKey} of a class type whose arguments are classes too. */
  public static CodeBlock typeKey(TypeMirror type) {
    TypeName name = TypeName.get(type);
    if (!(name instanceof ParameterizedTypeName generic)) {
      return CodeBlock.of("$T.of($T.class)", RuntimeTypes.TYPE_KEY, name);
    }
    return CodeBlock.of(
        "$T.<$T>generic($T.class, $L)",
        RuntimeTypes.TYPE_KEY,
        name,
        generic.rawType(),
        Mirrors.argumentsOf(type).stream().map(Sources::typeKey).collect(CodeBlock.joining(", ")));
  }

  /** The expression that makes a default value. */
  public static CodeBlock defaultValue(DefaultValue value) {
    if (value instanceof DefaultValue.Member marked) {
      Element member = marked.member();
      return CodeBlock.of(
          member.getKind() == ElementKind.METHOD ? "$L.$L()" : "$L.$L",
          StaticMembers.owner(Mirrors.enclosingType(member)),
          member.getSimpleName());
    }
    if (value instanceof DefaultValue.Constructor constructor) {
      return CodeBlock.of("new $T()", ClassName.get(constructor.type()));
    }
    DefaultValue.Zeros zeros = (DefaultValue.Zeros) value;
    Iterator<DefaultValue> nested = zeros.nestedRecords().iterator();
    List<CodeBlock> arguments = new ArrayList<>();
    for (Element field : Mirrors.componentsOf(zeros.type())) {
      TypeKind kind = field.asType().getKind();
      arguments.add(kind.isPrimitive() ? zero(kind) : defaultValue(nested.next()));
    }
    return CodeBlock.of("new $T($L)", ClassName.get(zeros.type()), CodeBlock.join(arguments, ", "));
  }

  /** The zero of a primitive type, typed exactly so that it picks the right overload. */
  public static CodeBlock zero(TypeKind kind) {
    return CodeBlock.of(
        switch (kind) {
          case BOOLEAN -> "false";
          case BYTE -> "(byte) 0";
          case SHORT -> "(short) 0";
          case CHAR -> "(char) 0";
          case LONG -> "0L";
          case FLOAT -> "0f";
          case DOUBLE -> "0d";
          default -> "0";
        });
  }
}
