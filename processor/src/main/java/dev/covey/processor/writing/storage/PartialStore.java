package dev.covey.processor.writing.storage;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.covey.processor.model.storage.FieldNode;
import dev.covey.processor.model.storage.FieldNode.Group;
import java.util.function.BiFunction;

/**
 * Applies a record's method in place, and stores only the nested values that it replaced. The JIT
 * compiler settles each comparison, and then does not even load the others.
 *
 * @param owner the record's name, for errors
 * @param accessor the view's method for a role, {@code get} or {@code set}, and a part
 */
record PartialStore(
    FieldCode fields, String owner, BiFunction<String, FieldNode, String> accessor) {
  /** Whether the fields can be stored one by one, and that might spare some. */
  boolean pays() {
    Group root = fields.root();
    return root.children().stream().noneMatch(fields::mustRebuild)
        && root.children().stream().anyMatch(PartialStore::changesOnlyByReplacement);
  }

  /**
   * Statements that make the call on the record, in a scope with these names and no {@code value}.
   */
  CodeBlock apply(CodeBlock call, NameAllocator names) {
    Group root = fields.root();
    CodeBlock.Builder code = CodeBlock.builder();
    for (FieldNode part : root.children()) {
      code.addStatement(
          "$T $N = $N()",
          TypeName.get(part.type()),
          names.newName(part.joinedName() + "_", part.path()),
          accessor.apply("get", part));
    }
    CodeBlock before =
        FieldCode.construct(root, part -> CodeBlock.of("$N", names.get(part.path())));
    code.addStatement("$T value = $L.$L", TypeName.get(root.type()), before, call)
        .add(fields.checks(root, owner));
    for (FieldNode part : root.children()) {
      CodeBlock after = FieldCode.within(root, part);
      CodeBlock store = CodeBlock.of("$N($L)", accessor.apply("set", part), after);
      if (changesOnlyByReplacement(part)) {
        code.beginControlFlow("if ($L != $N)", after, names.get(part.path()))
            .addStatement(store)
            .endControlFlow();
      } else {
        code.addStatement(store);
      }
    }
    return code.build();
  }

  /** Records cannot change, nor JOML's values through their read-only interfaces. */
  private static boolean changesOnlyByReplacement(FieldNode part) {
    return part instanceof Group
        && part.flattened()
            .noneMatch(each ->
                each instanceof Group
                    && TypeName.get(each.type()).toString().matches("org\\.joml\\..*[^c]"));
  }
}
