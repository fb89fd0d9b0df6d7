package dev.covey.processor.writing.reflect;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.reflect.Fallback;
import dev.covey.processor.model.reflect.FieldModel;
import dev.covey.processor.model.reflect.FieldOptions;
import dev.covey.processor.model.reflect.StructModel;
import dev.covey.processor.writing.ReleasedMembers;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.StaticMembers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Writes the methods of a {@code FieldSource}. */
final class FieldsWriter {
  private static final CodeBlock VALUE = CodeBlock.of("value");

  /** Keeps the text of the fields, at three bytes a character, within one string constant. */
  private static final int LONGEST_TEXT = 20_000;

  /** Casts pick overloads and undo erasure, and some are redundant. */
  private static final AnnotationSpec CASTS =
      AnnotationSpec.builder(SuppressWarnings.class).addMember("value", "$S", "cast").build();

  private final StructModel struct;
  private final ClassName owner;
  private final List<FieldModel> fields;
  private final List<FieldModel> constructed;
  private final Map<String, Integer> indexes = new HashMap<>();

  FieldsWriter(StructModel struct) {
    this.struct = struct;
    this.owner = ClassName.get(struct.type());
    this.fields = struct.reflected();
    this.constructed = Objects.requireNonNullElse(struct.constructorFields(), List.of());
    fields.forEach(field -> indexes.put(field.options().name(), indexes.size()));
  }

  /** The fields as the text that a {@code FieldSource} takes, or null if that cannot say all. */
  @Nullable String asText() {
    StringJoiner text = new StringJoiner(", ");
    for (FieldModel field : fields) {
      FieldOptions options = field.options();
      if (!SourceVersion.isIdentifier(options.name())
          || !options.aliases().isEmpty()
          || options.wantsDefault()
          || !options.stored()) {
        return null;
      }
      TypeKind kind = field.type().getKind();
      text.add(
          (kind.isPrimitive() ? kind.name().toLowerCase(Locale.ROOT) + " " : "") + options.name());
    }
    return text.length() <= LONGEST_TEXT ? text.toString() : null;
  }

  /**
   * Whether {@code create} makes this default from zeros, so that it needs no method of its own.
   */
  boolean createsFromZeros(@Nullable DefaultValue initial) {
    return initial instanceof DefaultValue.Zeros zeros
        && zeros.nestedRecords().isEmpty()
        && !struct.isMirrored()
        && struct.factory() == null
        && canConstruct()
        && fields.size() == struct.fields().size()
        && !ReleasedMembers.areKeptFor(struct.declaration());
  }

  /** Lists the fields in a method, for a source whose constructor does not pass {@link #asText}. */
  void addSpecsTo(TypeSpec.Builder source) {
    source.addMethod(specs());
  }

  void addTo(TypeSpec.Builder source, DescriptionWriter descriptions) {
    source.superclass(Sources.generic(ReflectNames.spi("FieldSource"), owner));
    StaticMembers statics = new StaticMembers(struct.declaration());
    addSwitch(
        source,
        Sources.override("fieldType").returns(ReflectNames.ANY_TYPE),
        field -> !field.type().getKind().isPrimitive(),
        field -> Expressions.type(field.ref(), statics),
        "return super.fieldType(field)");
    addSwitch(
        source,
        Sources.override("getBits").returns(long.class).addParameter(owner, "value"),
        field -> field.type().getKind().isPrimitive(),
        field ->
            CodeBlock.of(
                "$T.of$L($L)",
                ReflectNames.BITS,
                Expressions.primitiveName(field),
                Expressions.read(field, VALUE)));
    addSwitch(
        source,
        Sources.override("getObject").returns(Object.class).addParameter(owner, "value"),
        field -> !field.type().getKind().isPrimitive(),
        field -> Expressions.read(field, VALUE));
    addSwitch(
        source,
        Sources.override("fieldDefault").addAnnotation(CASTS).returns(Object.class),
        field -> field.options().wantsDefault(),
        Expressions::fallback);
    if (!fields.isEmpty()) {
      if (fields.stream().anyMatch(field -> !field.type().getKind().isPrimitive())
          || ReleasedMembers.areKeptFor(struct.declaration())) {
        source.addMethod(getBitsAlong());
      }
      source.addMethod(set());
    }
    source.addMethod(create());
    if (canConstruct() && fields.size() < struct.fields().size()) {
      source.addMethod(rebuild());
    }
    if (fields.stream().anyMatch(this::changesInPlace)) {
      source.addMethod(changesInPlace());
    }
    if (fields.stream()
        .anyMatch(
            field -> field.write() == FieldModel.Write.SETTER && !constructed.contains(field))) {
      source.addMethod(
          Sources.override("usesSetters")
              .returns(boolean.class)
              .addStatement("return true")
              .build());
    }
    descriptions.addOfParts(source, "field", fields.stream().map(FieldModel::description).toList());
  }

  /** Gives each field a call site of its own, which the JIT compiler can inline. */
  private MethodSpec getBitsAlong() {
    MethodSpec.Builder method =
        Sources.override("getBitsAlong")
            .returns(long.class)
            .addParameter(owner, "value")
            .addParameter(ReflectNames.spi("FieldRoute"), "route")
            .beginControlFlow("switch (route.field)");
    for (FieldModel field : fields) {
      if (!field.type().getKind().isPrimitive()) {
        method.addStatement(
            "case $L: return route.rest.source.getBitsAlong($L, route.rest)",
            indexOf(field),
            Expressions.read(field, VALUE));
      }
    }
    return method
        .addStatement("default: return getBits(value, route.field)")
        .endControlFlow()
        .build();
  }

  private MethodSpec specs() {
    ClassName spec = ReflectNames.spi("FieldSpec");
    List<CodeBlock> specs = new ArrayList<>();
    for (FieldModel field : fields) {
      FieldOptions options = field.options();
      CodeBlock.Builder code =
          CodeBlock.builder().add("\n$T.of($L", spec, Literals.string(options.name()));
      if (field.type().getKind().isPrimitive()) {
        code.add(", $T.$L", ReflectNames.api("Primitive"), field.type().getKind().name());
      }
      code.add(")");
      if (!options.aliases().isEmpty()) {
        code.add(".withAliases($L)", Expressions.strings(options.aliases()));
      }
      code.add(options.wantsDefault() ? ".withDefault()" : "")
          .add(options.stored() ? "" : ".notStored()");
      specs.add(code.build());
    }
    // The explicit type argument spares the compiler an inference over every field.
    return Sources.override("fields")
        .returns(ReflectNames.listOf(spec))
        .addStatement("return $T.<$T>of($L)", List.class, spec, CodeBlock.join(specs, ","))
        .build();
  }

  private void addSwitch(
      TypeSpec.Builder source,
      MethodSpec.Builder method,
      Predicate<FieldModel> included,
      Function<FieldModel, CodeBlock> result) {
    addSwitch(source, method, included, result, "throw noField(field)");
  }

  private void addSwitch(
      TypeSpec.Builder source,
      MethodSpec.Builder method,
      Predicate<FieldModel> included,
      Function<FieldModel, CodeBlock> result,
      String otherwise) {
    if (fields.stream().noneMatch(included)) {
      return;
    }
    method.addParameter(int.class, "field").beginControlFlow("switch (field)");
    for (FieldModel field : fields) {
      if (included.test(field)) {
        method.addStatement("case $L: return $L", indexOf(field), result.apply(field));
      }
    }
    source.addMethod(method.addStatement("default: $L", otherwise).endControlFlow().build());
  }

  /** Changes in place what can be, and makes a copy for the rest, in one constructor call. */
  private MethodSpec set() {
    MethodSpec.Builder method =
        Sources.override("set")
            .addAnnotation(CASTS)
            .returns(owner)
            .addParameter(owner, "value")
            .addParameter(int.class, "field")
            .addParameter(long.class, "bits")
            .addParameter(Object.class, "object");
    List<FieldModel> inPlace = fields.stream().filter(this::changesInPlace).toList();
    if (!inPlace.isEmpty()) {
      method.beginControlFlow("switch (field)");
      for (FieldModel field : inPlace) {
        CodeBlock write =
            Expressions.write(field, "value", Expressions.decode(field, "bits", "object"));
        method.addStatement("case $L: $L; return value", indexOf(field), write);
      }
      method
          .addStatement(
              inPlace.size() == fields.size() ? "default: throw noField(field)" : "default: break")
          .endControlFlow();
    }
    if (inPlace.size() < fields.size()) {
      if (fields.stream().anyMatch(this::isReadOnly)) {
        // A copy would lose what those fields hold.
        return method.addStatement("throw readOnly(field)").build();
      }
      construct(method, this::changedOrKept, field -> field.readable() && field.assignable());
    }
    return method.build();
  }

  /** A collection that came through the constructor may be shared or unmodifiable. */
  private boolean changesInPlace(FieldModel field) {
    return field.assignable()
        || (field.write() != FieldModel.Write.NONE && !constructed.contains(field));
  }

  /** Only a type that opts out of FromReflect may have such a field. */
  private boolean isReadOnly(FieldModel field) {
    return field.write() == FieldModel.Write.NONE && !constructed.contains(field);
  }

  private CodeBlock changedOrKept(FieldModel field) {
    if (!field.readable()) {
      return Expressions.fallback(field);
    }
    CodeBlock kept = Expressions.read(field, VALUE);
    if (struct.type().getKind() != ElementKind.RECORD || struct.isMirrored()) {
      kept = Expressions.typed(field, kept);
    }
    return field.options().ignored() || changesInPlace(field)
        ? kept
        : CodeBlock.of(
            "field == $L ? $L : $L",
            indexOf(field),
            Expressions.decode(field, "bits", "object"),
            kept);
  }

  private MethodSpec create() {
    MethodSpec.Builder method =
        Sources.override("create")
            .addAnnotation(CASTS)
            .returns(owner)
            .addParameter(long[].class, "bits")
            .addParameter(Object[].class, "objects");
    if (!canConstruct()) {
      return method
          .addStatement("throw new $T(path())", UnsupportedOperationException.class)
          .build();
    }
    construct(
        method,
        field -> field.options().ignored() ? Expressions.fallback(field) : given(field),
        field -> field.fallback() instanceof Fallback.Call && field.assignable());
    return method.build();
  }

  private MethodSpec rebuild() {
    MethodSpec.Builder method =
        Sources.override("rebuild")
            .addAnnotation(CASTS)
            .returns(owner)
            .addParameter(owner, "value")
            .addParameter(long[].class, "bits")
            .addParameter(Object[].class, "objects");
    construct(
        method,
        field -> field.options().ignored() ? changedOrKept(field) : given(field),
        field -> field.readable() && field.assignable());
    return method.build();
  }

  private MethodSpec changesInPlace() {
    List<String> copied =
        fields.stream()
            .filter(field -> !changesInPlace(field))
            .map(field -> "field != " + indexOf(field))
            .toList();
    return Sources.override("changesInPlace")
        .returns(boolean.class)
        .addParameter(int.class, "field")
        .addStatement("return $L", copied.isEmpty() ? "true" : String.join(" && ", copied))
        .build();
  }

  private boolean canConstruct() {
    return struct.constructorFields() != null && fields.stream().noneMatch(this::isReadOnly);
  }

  private CodeBlock given(FieldModel field) {
    return Expressions.decode(
        field, "bits[" + indexOf(field) + "]", "objects[" + indexOf(field) + "]");
  }

  /** Calls the constructor, then writes the other reflected fields and the chosen ignored ones. */
  private void construct(
      MethodSpec.Builder method,
      Function<FieldModel, CodeBlock> valueOf,
      Predicate<FieldModel> writesIgnored) {
    CodeBlock arguments =
        constructed.stream()
            .map(field -> CodeBlock.of("\n$L", valueOf.apply(field)))
            .collect(CodeBlock.joining(","));
    List<FieldModel> rest =
        struct.fields().stream()
            .filter(field -> !constructed.contains(field))
            .filter(field -> !field.options().ignored() || writesIgnored.test(field))
            .toList();
    CodeBlock creation =
        struct.factory() == null
            ? CodeBlock.of("new $T($L)", owner, arguments)
            : CodeBlock.of(
                "$L.$L($L)",
                StaticMembers.owner(struct.declaration()),
                struct.factory(),
                arguments);
    if (rest.isEmpty()) {
      method.addStatement("return $L", creation);
      return;
    }
    method.addStatement("$T made = $L", owner, creation);
    rest.forEach(
        field -> method.addStatement("$L", Expressions.write(field, "made", valueOf.apply(field))));
    method.addStatement("return made");
  }

  private int indexOf(FieldModel field) {
    return Objects.requireNonNull(indexes.get(field.options().name()));
  }
}
