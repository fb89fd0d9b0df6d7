package dev.covey.processor.writing.reflect;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.reflect.ReflectModel;
import dev.covey.processor.model.reflect.StructModel;
import dev.covey.processor.model.reflect.VariantModel;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.StaticMembers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes a companion: one class, which is the type's {@code TypeSource}, and one more for each
 * record of a sealed interface. Generic types appear erased, as one class serves all
 * instantiations.
 */
public final class ReflectWriter {
  private ReflectWriter() {}

  /** The source of the companion. */
  public static List<JavaFile> write(ReflectModel model) {
    ClassName type = ClassName.get(model.described());
    ClassName name = ReflectModel.companionOf(model.type());
    TypeSpec.Builder source =
        Sources.publicClass(name).addJavadoc("Reflection for {@code $L}.\n", type.simpleName());
    DescriptionWriter descriptions = new DescriptionWriter(source, name);
    StructModel struct = model.struct();
    ClassName kind = ReflectNames.api("EnumType");
    MethodSpec constructor = constructor(type, path(model));
    DefaultValue initial = model.defaultValue();
    if (struct != null) {
      kind = kindOf(struct);
      FieldsWriter fields = new FieldsWriter(struct);
      String text = fields.asText();
      if (text != null
          && model.reflectedParameters().isEmpty()
          && model.options().pathMethod().isEmpty()) {
        CodeBlock parts = Literals.string(text);
        if (fields.createsFromZeros(initial)) {
          parts = CodeBlock.of("$L, /* zeroDefault= */ true", parts);
          initial = null;
        }
        constructor = constructorWith(type, path(model), parts);
      } else {
        fields.addSpecsTo(source);
      }
      fields.addTo(source, descriptions);
    } else if (model.shape() == ReflectModel.Shape.SEALED) {
      addVariants(source, model, name, descriptions);
    } else if (model.shape() == ReflectModel.Shape.CONSTANTS) {
      source.superclass(Sources.generic(ReflectNames.spi("ConstantSource"), type));
      constructor =
          constructorWith(
              type,
              path(model),
              CodeBlock.of("$L.values()", StaticMembers.owner(model.described())));
      descriptions.addOfParts(
          source,
          "constant",
          model.variantNames().stream().map(VariantModel::description).toList());
    } else {
      kind = ReflectNames.api("OpaqueType");
      source.superclass(Sources.generic(ReflectNames.spi("TypeSource"), type));
    }
    source.addField(typeField(model, name, Sources.generic(kind, type))).addMethod(constructor);
    if (!model.aliases().isEmpty()) {
      source.addMethod(
          Sources.override("aliases")
              .returns(ReflectNames.listOf(ClassName.get(String.class)))
              .addStatement("return $T.of($L)", List.class, Expressions.strings(model.aliases()))
              .build());
    }
    addDefault(source, type, initial);
    MigrationsWriter.addTo(source, model);
    addFlag(source, "supportsFromReflect", model.options().fromReflect(), true);
    addFlag(source, "nativeEquals", model.options().nativeEquals(), false);
    addFlag(source, "nativeHash", model.options().nativeHash(), false);
    descriptions.addAliases(model.variantNames());
    descriptions.addOfType(source, model.description());
    return List.of(Sources.file(model.type(), source));
  }

  private static FieldSpec typeField(ReflectModel model, ClassName name, TypeName described) {
    Modifier[] constant = {Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL};
    if (model.reflectedParameters().isEmpty()) {
      return FieldSpec.builder(described, "TYPE", constant)
          .addJavadoc("The reflected type.\n")
          .initializer("new $T(new $T())", described, name)
          .build();
    }
    ClassName generic = ReflectNames.spi("GenericType");
    return FieldSpec.builder(generic, "TYPE", constant)
        .addJavadoc("Makes the reflected type of each instantiation.\n")
        .initializer(
            "new $T($T.of($L),$Warguments -> new $T(new $T(arguments)))",
            generic,
            List.class,
            model.reflectedParameters().stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", ")),
            described,
            name)
        .build();
  }

  private static MethodSpec constructor(ClassName type, CodeBlock path) {
    return MethodSpec.constructorBuilder()
        .addModifiers(Modifier.PRIVATE)
        .addParameter(ArrayTypeName.of(ReflectNames.ANY_TYPE), "arguments")
        .varargs()
        .addStatement("super($T.class, $L, arguments)", type, path)
        .build();
  }

  private static MethodSpec constructorWith(ClassName type, CodeBlock path, CodeBlock parts) {
    return MethodSpec.constructorBuilder()
        .addModifiers(Modifier.PRIVATE)
        .addStatement("super($T.class, $L,$W$L)", type, path, parts)
        .build();
  }

  private static void addDefault(
      TypeSpec.Builder source, ClassName type, @Nullable DefaultValue value) {
    if (value != null) {
      source.addMethod(
          Sources.override("defaultValue")
              .returns(type)
              .addStatement("return $L", Sources.defaultValue(value))
              .build());
    }
    addFlag(source, "declaresDefault", value instanceof DefaultValue.Member, false);
  }

  private static void addFlag(
      TypeSpec.Builder source, String name, boolean value, boolean inherited) {
    if (value != inherited) {
      source.addMethod(
          Sources.override(name).returns(boolean.class).addStatement("return $L", value).build());
    }
  }

  private static CodeBlock path(ReflectModel model) {
    String method = model.options().pathMethod();
    String arguments = model.shape() == ReflectModel.Shape.CONSTANTS ? "" : "arguments";
    return method.isEmpty()
        ? Literals.string(model.path())
        : CodeBlock.of(
            "$L.$L($T.<$T>of($L))",
            StaticMembers.owner(model.type()),
            method,
            List.class,
            ReflectNames.ANY_TYPE,
            arguments);
  }

  private static void addVariants(
      TypeSpec.Builder source, ReflectModel model, ClassName name, DescriptionWriter descriptions) {
    ClassName type = ClassName.get(model.described());
    MethodSpec.Builder indexOf =
        Sources.override("indexOf").returns(int.class).addParameter(type, "value");
    List<CodeBlock> variants = new ArrayList<>();
    for (StructModel variant : model.variants()) {
      ClassName record = ClassName.get(variant.type());
      ClassName nested = name.nestedClass(record.simpleName() + "_Fields");
      TypeSpec.Builder fields =
          Sources.nestedClass(nested.simpleName())
              .addMethod(
                  constructor(record, Literals.string(model.path() + "." + record.simpleName())));
      FieldsWriter writer = new FieldsWriter(variant);
      writer.addSpecsTo(fields);
      writer.addTo(fields, descriptions);
      descriptions.addOfType(fields, model.variantNames().get(variants.size()).description());
      addFlag(fields, "supportsFromReflect", model.options().fromReflect(), true);
      addDefault(fields, record, variant.defaultValue());
      source.addType(fields.build());
      indexOf.addStatement("if (value instanceof $T) return $L", record, variants.size());
      variants.add(
          CodeBlock.of(
              "\nnew $T(new $T(arguments))", Sources.generic(kindOf(variant), record), nested));
    }
    TypeName data = ReflectNames.anyOf(ReflectNames.api("FieldsType"));
    source
        .superclass(Sources.generic(ReflectNames.spi("VariantSource"), type))
        .addMethod(
            Sources.override("variants")
                .returns(ReflectNames.listOf(data))
                .addStatement(
                    "$T[] arguments = arguments().toArray(new $T[0])",
                    ReflectNames.ANY_TYPE,
                    ReflectNames.ANY_TYPE)
                .addStatement(
                    "return $T.<$T>of($L)", List.class, data, CodeBlock.join(variants, ","))
                .build())
        .addMethod(
            indexOf.addStatement("throw new $T($S)", NullPointerException.class, "value").build());
  }

  /** A type without fields is always a struct, so that a variant's name alone builds it. */
  private static ClassName kindOf(StructModel struct) {
    return ReflectNames.api(
        struct.tuple() && !struct.reflected().isEmpty() ? "TupleStructType" : "StructType");
  }
}
