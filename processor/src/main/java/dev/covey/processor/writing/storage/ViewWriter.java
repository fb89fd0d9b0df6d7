package dev.covey.processor.writing.storage;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Storage;
import dev.covey.processor.model.Names;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.storage.FieldNode;
import dev.covey.processor.model.storage.FieldNode.Group;
import dev.covey.processor.model.storage.FieldNode.Leaf;
import dev.covey.processor.model.storage.ViewMethods;
import dev.covey.processor.writing.Sources;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes a record's two views, with a getter, and a setter, for each of its parts. */
final class ViewWriter {
  private static final List<String> INHERITED =
      List.of(
          "get",
          "peek",
          "set",
          "setIfDifferent",
          "setUnmarked",
          "markChanged",
          "isAdded",
          "isChanged",
          "seek",
          "row_",
          "moveTo_",
          "aim",
          "markRows",
          "beginLoop",
          "stopMarking",
          "wroteInLoop",
          "equals");

  private final ComponentInfo component;
  private final FieldCode fields;
  private final ViewMethods own;
  private final List<FieldNode> parts;
  private final NameAllocator methods = Sources.methodNames();

  ViewWriter(ComponentInfo component, FieldCode fields, ViewMethods own) {
    this.own = own;
    this.component = component;
    this.fields = fields;
    this.parts = fields.root().flattened().skip(1).toList();
    INHERITED.forEach(methods::newName);
    // The record's own fields choose first, so that only a nested part can lose its name.
    List<FieldNode> outermostFirst =
        parts.stream().sorted(Comparator.comparingInt(part -> part.path().size())).toList();
    outermostFirst.forEach(part -> methods.newName(part.joinedName(), List.of("get", part.path())));
    for (FieldNode part : outermostFirst) {
      methods.newName("set" + Names.capitalized(part.joinedName()), List.of("set", part.path()));
    }
    outermostFirst.forEach(
        part -> methods.newName(part.joinedName() + "Column", List.of("column", part.path())));
  }

  JavaFile write(boolean writes) {
    TypeName column = StorageNames.column(component);
    TypeSpec.Builder view =
        Sources.publicClass(component.view(writes))
            .addJavadoc(
                "$L one entity's {@code $L} where it is stored.\n",
                writes ? "Reads and writes" : "Reads",
                component)
            .superclass(
                Sources.generic(
                    RuntimeTypes.ecsSpi(writes ? "MutView" : "View"), component.name(), column))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("Called by generated code.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .addParameter(column, "column")
                    .addParameter(int.class, "row")
                    .addParameter(RuntimeTypes.ecsSpi("Ticks"), "ticks")
                    .addStatement("super(column, row, ticks, ticks.now())")
                    .addStatement("this.row = row")
                    .build())
            .addField(int.class, "row", Modifier.PRIVATE)
            .addMethod(
                Sources.override("row_").returns(int.class).addStatement("return row").build())
            .addMethod(
                Sources.override("moveTo_")
                    .addParameter(int.class, "row")
                    .addStatement("this.row = row")
                    .build())
            .addMethod(
                Sources.override("get")
                    .returns(component.name())
                    .addStatement("return column.get(row)")
                    .build());
    if (writes) {
      view.addMethod(
          Sources.override("setUnmarked")
              .addParameter(component.name(), "value")
              .addStatement("column.set(row, value)")
              .build());
    }
    addMembers(view, writes);
    return Sources.file(component.type(), view);
  }

  /** Adds the getters, the setters and the record's own methods, which a resource's view shares. */
  void addMembers(TypeSpec.Builder view, boolean writes) {
    for (FieldNode part : parts) {
      view.addMethod(getter(part));
      if (part instanceof Leaf leaf
          && component.storage() == Storage.TABLE
          && fields.hasOwnArray(leaf)
          && !(writes && fields.isGuarded(leaf))) {
        view.addMethod(columnGetter(leaf, writes));
      }
      if (writes) {
        view.addMethod(setter(part));
      }
      if (writes && part instanceof Group group && group.isSmall()) {
        view.addMethod(setterByLeaves(group));
      }
      if (writes) {
        ColorSetter.of(part, methods.get(List.of("set", part.path())), own)
            .ifPresent(view::addMethod);
      }
    }
    new ViewMethodWriter(own, current(), partialStore())
        .addTo(view, writes && !(fields.isInColumn() && component.isImmutable()));
  }

  /** Lets the component's companion make its views, for queries that have no generated class. */
  void addFactory(TypeSpec.Builder companion) {
    TypeName column = StorageNames.column(component);
    // Not one conditional expression: the verifier would load both classes to find its type.
    companion.addMethod(
        Sources.override("view")
            .returns(Sources.generic(RuntimeTypes.ecs("Ref"), component.name()))
            .addParameter(
                Sources.generic(RuntimeTypes.ecsSpi("Column"), component.name()), "column")
            .addParameter(int.class, "row")
            .addParameter(RuntimeTypes.ecsSpi("Ticks"), "ticks")
            .addParameter(boolean.class, "writes")
            .beginControlFlow("if (writes)")
            .addStatement("return new $T(($T) column, row, ticks)", component.view(true), column)
            .endControlFlow()
            .addStatement("return new $T(($T) column, row, ticks)", component.view(false), column)
            .build());
  }

  /**
   * The record, for a call of one of its methods. The JIT compiler would not inline the {@code get}
   * of a wide one, and so could not remove what that makes. It does inline each getter.
   */
  private CodeBlock current() {
    return isReadByParts()
        ? FieldCode.construct(
            fields.root(), part -> CodeBlock.of("$N()", methods.get(List.of("get", part.path()))))
        : CodeBlock.of("get()");
  }

  private boolean isReadByParts() {
    Group root = fields.root();
    return root.isWide()
        && !root.keptWhole()
        && fields.isInColumn()
        && component.layout() != Layout.REFERENCE;
  }

  private @Nullable PartialStore partialStore() {
    PartialStore store =
        new PartialStore(
            fields, component.toString(), (role, part) -> methods.get(List.of(role, part.path())));
    return isReadByParts() && store.pays() ? store : null;
  }

  private MethodSpec getter(FieldNode part) {
    return accessor("get", part, "The value of {@code $L}.\n")
        .returns(TypeName.get(part.type()))
        .addStatement("return $L", fields.read(part, "column"))
        .build();
  }

  private MethodSpec columnGetter(Leaf leaf, boolean writes) {
    MethodSpec.Builder getter =
        accessor(
                "column",
                leaf,
                writes
                    ? "The array of {@code $L}, whose rows in the chunk are marked changed.\n"
                    : "The array of {@code $L}, which must not be written.\n")
            .addParameter(RuntimeTypes.ecs("Chunk"), "chunk")
            .returns(ArrayTypeName.of(TypeName.get(leaf.type()).withoutAnnotations()));
    if (writes) {
      getter.addStatement("markRows(chunk)");
    }
    return getter
        .addStatement("return column.$N", fields.arrays().get(fields.arrayNumber(leaf)).name())
        .build();
  }

  private MethodSpec setter(FieldNode part) {
    MethodSpec.Builder setter = startSetter(part).addParameter(TypeName.get(part.type()), "value");
    if (fields.mustRebuild(part)) {
      return rebuild(setter, part, CodeBlock.of("value"));
    }
    return setter
        .addCode(fields.checks(part, component.toString()))
        .addCode(fields.write(part, "column"))
        .addStatement("markChanged()")
        .build();
  }

  private MethodSpec setterByLeaves(Group group) {
    MethodSpec.Builder setter = startSetter(group);
    NameAllocator variables = new NameAllocator();
    List.of("row", "column", "dev", "org", "Fields").forEach(variables::newName);
    for (Leaf leaf : group.leaves()) {
      String name = variables.newName(leaf.path().get(group.path().size()), leaf.path());
      setter.addParameter(TypeName.get(leaf.type()), name);
    }
    if (group.validates() || fields.mustRebuild(group)) {
      return rebuild(
          setter,
          group,
          FieldCode.construct(group, leaf -> CodeBlock.of("$N", variables.get(leaf.path()))));
    }
    for (Leaf leaf : group.leaves()) {
      setter.addCode(fields.write(leaf, CodeBlock.of("$N", variables.get(leaf.path())), "column"));
    }
    return setter.addStatement("markChanged()").build();
  }

  private MethodSpec rebuild(MethodSpec.Builder setter, FieldNode part, CodeBlock value) {
    return setter.addCode(fields.replace(part, value)).addStatement("markChanged()").build();
  }

  private MethodSpec.Builder startSetter(FieldNode part) {
    return accessor(
        "set",
        part,
        "Writes {@code $L} and marks the "
            + (fields.isInColumn() ? "component" : "resource")
            + " changed.\n");
  }

  private MethodSpec.Builder accessor(String role, FieldNode part, String javadoc) {
    return MethodSpec.methodBuilder(methods.get(List.of(role, part.path())))
        .addJavadoc(javadoc, String.join(".", part.path()))
        .addModifiers(Modifier.PUBLIC);
  }
}
