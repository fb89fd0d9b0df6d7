package dev.covey.processor.writing.storage;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.FieldNode;
import dev.covey.processor.model.storage.FieldNode.Encoding;
import dev.covey.processor.model.storage.FieldNode.Leaf;
import dev.covey.processor.writing.Sources;
import dev.covey.processor.writing.StaticMembers;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the column that keeps a record's leaves in arrays, into the record's companion. */
final class ColumnWriter {
  private static final ClassName COLUMN = RuntimeTypes.ecsSpi("Column");

  private final FieldCode fields;
  private final ClassName record;
  private final ClassName name;

  ColumnWriter(FieldCode fields, ClassName record, ClassName companion) {
    this.fields = fields;
    this.record = record;
    this.name = nameIn(companion);
  }

  static ClassName nameIn(ClassName companion) {
    return companion.nestedClass("Values_");
  }

  /** Returning the column's own class costs a bridge method, so only a released method does. */
  void addTo(TypeSpec.Builder companion, boolean released) {
    companion.addMethod(
        Sources.override("newColumn")
            .returns(released ? name : Sources.generic(COLUMN, record))
            .addStatement("return new $T()", name)
            .build());
    CodeBlock checks = fields.checks(fields.root(), record.simpleName());
    if (!checks.isEmpty()) {
      companion.addMethod(
          Sources.override("check").addParameter(record, "value").addCode(checks).build());
    }
    TypeSpec.Builder column =
        Sources.publicClass(name)
            .addModifiers(Modifier.STATIC)
            .addJavadoc("The fields of each stored value, in arrays.\n")
            .superclass(Sources.generic(COLUMN, record))
            .addMethod(MethodSpec.constructorBuilder().build());
    addFields(column);
    WholeRecordCode wholes = new WholeRecordCode(fields);
    wholes.addReaders(column);
    wholes.addChecks(companion, name);
    column.addMethod(get(column)).addMethod(set(!checks.isEmpty()));
    column.addMethod(resize()).addMethod(copy());
    addRelease(column);
    addArrays(column);
    companion.addType(column.build());
  }

  private void addFields(TypeSpec.Builder column) {
    for (FieldCode.Array array : fields.arrays()) {
      column.addField(
          FieldSpec.builder(ArrayTypeName.of(array.element()), array.name())
              .initializer("{}")
              .build());
    }
    for (String whole : wholeArrays()) {
      column.addField(FieldSpec.builder(Object[].class, whole).initializer("{}").build());
    }
    for (Leaf leaf : fields.root().leaves()) {
      if (leaf.encoding() == Encoding.ENUM) {
        TypeName type = TypeName.get(leaf.type());
        column.addField(
            FieldSpec.builder(ArrayTypeName.of(type), fields.constantsOf(leaf), Modifier.FINAL)
                .initializer("$L.values()", StaticMembers.owner(leaf.type()))
                .build());
      }
    }
  }

  private MethodSpec get(TypeSpec.Builder column) {
    CodeBlock value = fields.read(fields.root(), "this");
    if (fields.arrays().isEmpty() && fields.wholes().isEmpty()) {
      column.addField(
          FieldSpec.builder(record, "only", Modifier.PRIVATE, Modifier.FINAL)
              .initializer(value)
              .build());
      value = CodeBlock.of("only");
    }
    return atRow("get").returns(record).addStatement("return $L", value).build();
  }

  private MethodSpec set(boolean checked) {
    MethodSpec.Builder set = atRow("set").addParameter(record, "value");
    if (checked) {
      set.addStatement("TYPE.check(value)");
    }
    return set.addCode(fields.write(fields.root(), "this")).build();
  }

  private MethodSpec resize() {
    MethodSpec.Builder resize =
        Sources.override("resizeValues").addParameter(int.class, "capacity");
    for (FieldCode.Array array : fields.arrays()) {
      resize.addStatement(
          "$1N = $2T.copyOf($1N, $3L)", array.name(), Arrays.class, array.times("capacity"));
    }
    for (String whole : wholeArrays()) {
      resize.addStatement("$1N = $2T.copyOf($1N, capacity)", whole, Arrays.class);
    }
    return resize.build();
  }

  private MethodSpec copy() {
    MethodSpec.Builder copy =
        atRow("copyValue")
            .addParameter(Sources.generic(COLUMN, record), "target")
            .addParameter(int.class, "targetRow");
    if (!fields.arrays().isEmpty() || !fields.wholes().isEmpty()) {
      copy.addStatement("$1T other = ($1T) target", name);
    }
    for (Leaf leaf : fields.root().leaves()) {
      copy.addStatement(
          "$L = $L",
          fields.element(leaf, "other", "targetRow"),
          fields.element(leaf, "this", "row"));
    }
    wholeArrays()
        .forEach(whole -> copy.addStatement("other.$1N[targetRow] = this.$1N[row]", whole));
    return copy.build();
  }

  private void addArrays(TypeSpec.Builder column) {
    StringJoiner codes = new StringJoiner(" ");
    for (Leaf leaf : fields.root().leaves()) {
      char initial = leaf.encoding() == Encoding.ENUM ? 'C' : leaf.encoding().name().charAt(0);
      codes.add(initial + Integer.toString(fields.arrayNumber(leaf)));
    }
    String arrays =
        Stream.concat(fields.arrays().stream().map(FieldCode.Array::name), wholeArrays().stream())
            .collect(Collectors.joining(", "));
    column.addMethod(
        Sources.override("arrays")
            .returns(Object[].class)
            .addStatement("return new $T[] {$L}", Object.class, arrays)
            .build());
    column.addMethod(
        Sources.override("leafCodes")
            .returns(String.class)
            .addStatement("return $S", codes)
            .build());
    if (fields
        .root()
        .flattened()
        .anyMatch(node -> node instanceof FieldNode.Group group && group.validates())) {
      column.addMethod(
          Sources.override("validates").returns(boolean.class).addStatement("return true").build());
      MethodSpec.Builder validate =
          atRow("validate").addParameter(int.class, "fromLeaf").addParameter(int.class, "toLeaf");
      addValidation(validate, fields.root(), 0);
      column.addMethod(validate.build());
    }
  }

  /** Rebuilds only the outermost records that validate, here where the JIT can remove them. */
  private void addValidation(MethodSpec.Builder validate, FieldNode.Group group, int firstLeaf) {
    if (!group.validates()) {
      int next = firstLeaf;
      for (FieldNode child : group.children()) {
        if (child instanceof FieldNode.Group nested) {
          addValidation(validate, nested, next);
        }
        next += child.leaves().size();
      }
    } else if (group.path().isEmpty()) {
      validate.addStatement(
          "set(row, $L)", fields.wholes().isEmpty() ? "get(row)" : fields.reread(group));
    } else if (!group.leaves().isEmpty()) {
      validate
          .beginControlFlow(
              "if (fromLeaf < $L && toLeaf > $L)", firstLeaf + group.leaves().size(), firstLeaf)
          .addStatement("$T value = $L", TypeName.get(group.type()), fields.reread(group))
          .addCode(fields.checks(group, record.simpleName()))
          .addCode(fields.write(group, "this"))
          .endControlFlow();
    }
  }

  private void addRelease(TypeSpec.Builder column) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Leaf leaf : fields.root().leaves()) {
      if (leaf.encoding() == Encoding.REFERENCE) {
        code.addStatement("$L = null", fields.element(leaf, "this", "row"));
      }
    }
    wholeArrays().forEach(whole -> code.addStatement("this.$N[row] = null", whole));
    if (!code.isEmpty()) {
      column.addMethod(atRow("release").addCode(code.build()).build());
    }
  }

  private List<String> wholeArrays() {
    return fields.wholes().stream().map(fields::wholeArray).toList();
  }

  private static MethodSpec.Builder atRow(String method) {
    return Sources.override(method).addParameter(int.class, "row");
  }
}
