package dev.covey.processor.writing.storage;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.covey.annotation.Hook;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Lifecycle;
import dev.covey.annotation.Provide;
import dev.covey.annotation.Storage;
import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.storage.ComponentModel;
import dev.covey.processor.model.storage.FieldNode;
import dev.covey.processor.writing.ReleasedMembers;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.StaticMembers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** Writes a component's companion, and a record's views. */
public final class ComponentWriter {
  private static final TypeName CLASSES =
      Sources.generic(
          ClassName.get(List.class),
          Sources.generic(ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class)));

  private ComponentWriter() {}

  /** The files of one component. */
  public static List<JavaFile> write(ComponentModel model) {
    ComponentInfo info = model.info();
    TypeSpec.Builder companion =
        Sources.companion(
            info.companion(),
            Sources.generic(RuntimeTypes.ecsSpi("ComponentType"), info.name()),
            CodeBlock.of(
                "$T.class, $T.$L$L", info.name(), Storage.class, info.storage(), traits(model)));
    companion.addJavadoc("How worlds store {@code $L}.\n", info);
    addClasses("required", info.required(), companion);
    addClasses("excluded", info.excluded(), companion);
    addMethods(info, companion);
    DefaultValue initial = model.defaultValue();
    if (initial != null && !defaultsToZeros(model)) {
      companion.addMethod(
          Sources.override("defaultValue")
              .returns(info.name())
              .addStatement("return $L", Sources.defaultValue(initial))
              .build());
    }
    List<JavaFile> files = new ArrayList<>();
    FieldNode.Group tree = model.fields();
    if (tree != null) {
      FieldCode fields = new FieldCode(tree, info.layout(), info.companion());
      if (info.layout() != Layout.REFERENCE) {
        new ColumnWriter(fields, info.name(), info.companion())
            .addTo(companion, ReleasedMembers.areKeptFor(info.type()));
      } else {
        new WholeRecordCode(fields).addChecks(companion, StorageNames.column(info));
      }
      ViewWriter views = new ViewWriter(info, fields, Objects.requireNonNull(model.methods()));
      files.add(views.write(true));
      files.add(views.write(false));
      views.addFactory(companion);
    }
    files.add(Sources.file(info.type(), companion));
    return files;
  }

  private static void addClasses(
      String method, List<TypeMirror> types, TypeSpec.Builder companion) {
    if (!types.isEmpty()) {
      CodeBlock classes =
          types.stream()
              .map(type -> CodeBlock.of("$T.class", type))
              .collect(CodeBlock.joining(",$W"));
      companion.addMethod(
          Sources.override(method)
              .returns(CLASSES)
              .addStatement("return $T.of($L)", List.class, classes)
              .build());
    }
  }

  /** The last argument of the companion's constructor, with its comma, if there are traits. */
  private static String traits(ComponentModel model) {
    StringJoiner traits = new StringJoiner(" | ", ", ", "").setEmptyValue("");
    DefaultValue initial = model.defaultValue();
    if (defaultsToZeros(model)) {
      traits.add("ZERO_DEFAULT");
    } else if (initial != null) {
      traits.add(isConstant(initial) ? "CONSTANT_DEFAULT" : "HAS_DEFAULT");
    }
    if (model.info().isImmutable()) {
      traits.add("IMMUTABLE");
    }
    if (model.info().isComputed()) {
      traits.add("COMPUTED");
    }
    return traits.toString();
  }

  /** Whether the default is what a new row of the component's column holds. */
  private static boolean defaultsToZeros(ComponentModel model) {
    return model.defaultValue() instanceof DefaultValue.Zeros zeros
        && zeros.nestedRecords().isEmpty()
        && model.fields() != null
        && model.info().layout() != Layout.REFERENCE
        && !ReleasedMembers.areKeptFor(model.info().type());
  }

  private static boolean isConstant(DefaultValue value) {
    if (value instanceof DefaultValue.Zeros zeros) {
      return zeros.nestedRecords().stream().allMatch(ComponentWriter::isConstant);
    }
    return value instanceof DefaultValue.Constructor made
        ? made.type().getKind() == ElementKind.RECORD && Mirrors.componentsOf(made.type()).isEmpty()
        : ((DefaultValue.Member) value).member().getKind() != ElementKind.METHOD;
  }

  private static void addMethods(ComponentInfo info, TypeSpec.Builder companion) {
    CodeBlock.Builder hooks = CodeBlock.builder();
    for (ExecutableElement hook : info.methodsWith(Hook.class)) {
      hooks.addStatement(
          "hooks.accept($T.$L, (world_, entity_) -> $L.$L(world_, entity_))",
          Lifecycle.class,
          Mirrors.string(hook, Hook.class, "value", ""),
          StaticMembers.owner(info.type()),
          hook.getSimpleName());
    }
    if (!hooks.isEmpty()) {
      TypeName sink =
          Sources.generic(
              ClassName.get(BiConsumer.class),
              ClassName.get(Lifecycle.class),
              RuntimeTypes.ecs("LifecycleHook"));
      companion.addMethod(
          Sources.override("listHooks").addParameter(sink, "hooks").addCode(hooks.build()).build());
    }
    CodeBlock.Builder providers = CodeBlock.builder();
    for (ExecutableElement provider : info.methodsWith(Provide.class)) {
      providers
          .beginControlFlow("if (required == $T.class)", provider.getReturnType())
          .addStatement(
              "return () -> $L.$L()", StaticMembers.owner(info.type()), provider.getSimpleName())
          .endControlFlow();
    }
    if (!providers.isEmpty()) {
      TypeName any = WildcardTypeName.subtypeOf(Object.class);
      companion.addMethod(
          Sources.override("provider")
              .returns(Sources.generic(ClassName.get(Supplier.class), any))
              .addParameter(Sources.generic(ClassName.get(Class.class), any), "required")
              .addCode(providers.build())
              .addStatement("return null")
              .build());
    }
  }
}
