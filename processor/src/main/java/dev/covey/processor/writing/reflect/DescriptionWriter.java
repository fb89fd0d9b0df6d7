package dev.covey.processor.writing.reflect;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.reflect.Attribute;
import dev.covey.processor.model.reflect.Description;
import dev.covey.processor.model.reflect.VariantModel;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.StaticMembers;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes one companion's docs and attributes, and a class for each annotation type they use. */
final class DescriptionWriter {
  private static final TypeName ATTRIBUTES = ReflectNames.listOf(ClassName.get(Annotation.class));

  private final TypeSpec.Builder companion;
  private final ClassName companionName;
  private final NameAllocator names = new NameAllocator();
  private final Map<TypeElement, ClassName> implementations = new HashMap<>();

  DescriptionWriter(TypeSpec.Builder companion, ClassName companionName) {
    this.companion = companion;
    this.companionName = companionName;
  }

  void addOfType(TypeSpec.Builder source, Description description) {
    if (!description.docs().isEmpty()) {
      source.addMethod(
          Sources.override("docs")
              .returns(String.class)
              .addStatement("return $L", Literals.string(description.docs()))
              .build());
    }
    if (!description.attributes().isEmpty()) {
      source.addMethod(
          Sources.override("attributes")
              .returns(ATTRIBUTES)
              .addStatement("return $L", attributes(description))
              .build());
    }
  }

  /** Adds {@code partDocs} and {@code partAttributes}, where a part is a field or a constant. */
  void addOfParts(TypeSpec.Builder source, String part, List<Description> parts) {
    addSwitch(
        source,
        part + "Docs",
        ClassName.get(String.class),
        parts,
        d -> !d.docs().isEmpty(),
        d -> Literals.string(d.docs()));
    addSwitch(
        source,
        part + "Attributes",
        ATTRIBUTES,
        parts,
        d -> !d.attributes().isEmpty(),
        this::attributes);
  }

  void addAliases(List<VariantModel> variants) {
    addSwitch(
        companion,
        "variantAliases",
        ReflectNames.listOf(ClassName.get(String.class)),
        variants,
        variant -> !variant.aliases().isEmpty(),
        variant -> CodeBlock.of("$T.of($L)", List.class, Expressions.strings(variant.aliases())));
  }

  private static <P> void addSwitch(
      TypeSpec.Builder source,
      String name,
      TypeName result,
      List<P> parts,
      Predicate<P> included,
      Function<P, CodeBlock> value) {
    if (parts.stream().noneMatch(included)) {
      return;
    }
    MethodSpec.Builder method =
        Sources.override(name)
            .returns(result)
            .addParameter(int.class, "index")
            .beginControlFlow("switch (index)");
    for (int i = 0; i < parts.size(); i++) {
      if (included.test(parts.get(i))) {
        method.addStatement("case $L: return $L", i, value.apply(parts.get(i)));
      }
    }
    source.addMethod(
        method.addStatement("default: return super.$L(index)", name).endControlFlow().build());
  }

  private CodeBlock attributes(Description description) {
    return CodeBlock.of(
        "$T.<$T>of($L)",
        List.class,
        Annotation.class,
        description.attributes().stream().map(this::instance).collect(CodeBlock.joining(",$W")));
  }

  private CodeBlock instance(Attribute attribute) {
    List<CodeBlock> values = new ArrayList<>();
    for (Attribute.Member member : attribute.members()) {
      CodeBlock items = member.items().stream().map(this::item).collect(CodeBlock.joining(", "));
      if (member.type().getKind() == TypeKind.ARRAY) {
        values.add(CodeBlock.of("new $T {$L}", member.type(), items));
      } else {
        // The compiler reports a member that was left out.
        values.add(items.isEmpty() ? CodeBlock.of("null") : items);
      }
    }
    return CodeBlock.of(
        "new $T(new $T[] {$L})",
        implementations.computeIfAbsent(attribute.type(), _ -> implement(attribute)),
        Object.class,
        CodeBlock.join(values, ", "));
  }

  private CodeBlock item(Object item) {
    if (item instanceof Attribute nested) {
      return instance(nested);
    }
    if (item instanceof VariableElement constant) {
      return CodeBlock.of(
          "$L.$L", StaticMembers.owner(constant.asType()), constant.getSimpleName());
    }
    return item instanceof TypeMirror type
        ? CodeBlock.of("$T.class", type)
        : Literals.constant(item);
  }

  private ClassName implement(Attribute attribute) {
    ClassName annotation = ClassName.get(attribute.type());
    String name = names.newName(annotation.simpleName() + "_Attribute");
    TypeSpec.Builder type =
        Sources.nestedClass(name)
            .superclass(ReflectNames.spi("AttributeValue"))
            .addSuperinterface(attribute.type().asType())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(Object[].class, "values")
                    .addStatement(
                        "super($T.class, new $T[] {$L}, values)",
                        annotation,
                        String.class,
                        Expressions.strings(
                            attribute.members().stream().map(Attribute.Member::name).toList()))
                    .build());
    List<CodeBlock> reads = new ArrayList<>();
    for (Attribute.Member member : attribute.members()) {
      boolean array = member.type().getKind() == TypeKind.ARRAY;
      type.addMethod(
          Sources.override(member.name())
              .returns(TypeName.get(member.type()))
              .addStatement(
                  array ? "return (($T) member($L)).clone()" : "return ($T) member($L)",
                  member.type(),
                  reads.size())
              .build());
      reads.add(CodeBlock.of("(($T) other).$L()", annotation, member.name()));
    }
    type.addMethod(
        Sources.override("membersOf")
            .returns(Object[].class)
            .addParameter(Annotation.class, "other")
            .addStatement("return new $T[] {$L}", Object.class, CodeBlock.join(reads, ",$W"))
            .build());
    companion.addType(type.build());
    return companionName.nestedClass(name);
  }
}
