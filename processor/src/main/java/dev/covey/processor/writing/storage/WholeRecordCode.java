package dev.covey.processor.writing.storage;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.FieldNode;
import dev.covey.processor.model.storage.FieldNode.Group;
import dev.covey.processor.model.storage.FieldNode.Leaf;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * The methods for records whose code may change their fields. A column keeps such a record itself
 * beside its leaves, so that a read runs no constructor.
 */
final class WholeRecordCode {
  private static final ClassName FIELDS = RuntimeTypes.ecsSpi("Fields");

  private final FieldCode fields;

  WholeRecordCode(FieldCode fields) {
    this.fields = fields;
  }

  /** Adds the method that reads each one. Only a load, which fills the leaves, finds none there. */
  void addReaders(TypeSpec.Builder column) {
    for (Group group : fields.wholes()) {
      TypeName type = TypeName.get(group.type());
      CodeBlock.Builder current = CodeBlock.builder().add("value != null");
      for (Leaf leaf : group.leaves()) {
        if (mayDriftApart(group, leaf)) {
          current.add(
              "$W&& $T.same($L, $L)",
              FIELDS,
              FieldCode.within(group, leaf),
              fields.read(leaf, "this"));
        }
      }
      column.addMethod(
          MethodSpec.methodBuilder(fields.wholeName(group))
              .addParameter(int.class, "row")
              .returns(type)
              .addStatement("$1T value = ($1T) $2N[row]", type, fields.wholeArray(group))
              .addStatement(
                  "return $L$W? value$W: $L",
                  current.build(),
                  FieldCode.construct(group, child -> fields.read(child, "this")))
              .build());
    }
  }

  /** Adds the methods that refuse a write to some leaves if it converts the others again. */
  void addChecks(TypeSpec.Builder companion, TypeName column) {
    for (Group group : fields.wholes()) {
      TypeName type = TypeName.get(group.type());
      String again = fields.wholeName(group) + "Again";
      companion.addMethod(
          MethodSpec.methodBuilder(again)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .addParameter(type, "value")
              .returns(type)
              .addStatement(
                  "return $L", FieldCode.construct(group, child -> FieldCode.within(group, child)))
              .build());
      MethodSpec.Builder check =
          MethodSpec.methodBuilder(fields.wholeCheck(group)).addParameter(type, "value");
      if (fields.isInColumn()) {
        check
            .addModifiers(Modifier.STATIC)
            .addParameter(column, "column")
            .addParameter(int.class, "row");
      } else {
        check.addModifiers(Modifier.PRIVATE);
      }
      check.addParameter(int.class, "fromLeaf").addParameter(int.class, "toLeaf").returns(type);
      for (Leaf leaf : group.leaves()) {
        List<String> steps = leaf.path().subList(group.path().size(), leaf.path().size());
        // A field that settles, as a maximum does that follows its minimum, was not converted.
        check
            .beginControlFlow(
                "if ((fromLeaf > $1L || toLeaf <= $1L) && $2T.differ($3L, $4L) && $2T.differ($3L, $5L))",
                fields.firstLeaf(leaf),
                FIELDS,
                FieldCode.within(group, leaf),
                fields.read(leaf, "column"),
                FieldCode.accessors(CodeBlock.of("$N(value)", again), steps))
            .addStatement(
                "throw $T.convertedAgain($S, $S)",
                FIELDS,
                elementOf(group).getSimpleName(),
                String.join(".", steps))
            .endControlFlow();
      }
      companion.addMethod(check.addStatement("return value").build());
    }
  }

  /** A chunk may write the leaf's array, and the owner of a JOML value may change that. */
  private boolean mayDriftApart(Group whole, Leaf leaf) {
    return leaf.type().getKind().isPrimitive()
        && (!fields.isGuarded(leaf)
            || whole.flattened().anyMatch(node -> isJoml(node) && node.contains(leaf)));
  }

  private static boolean isJoml(FieldNode node) {
    return node instanceof Group group && elementOf(group).getKind() != ElementKind.RECORD;
  }

  private static TypeElement elementOf(Group group) {
    return Objects.requireNonNull(Mirrors.elementOf(group.type()));
  }
}
