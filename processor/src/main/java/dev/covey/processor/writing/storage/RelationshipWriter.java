package dev.covey.processor.writing.storage;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.Names;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.RelationshipModel;
import dev.covey.processor.writing.Sources;
import java.util.List;
import javax.lang.model.element.Element;

/** Writes the companion of one side of a relationship. */
public final class RelationshipWriter {
  private static final TypeName ENTITIES =
      Sources.generic(ClassName.get(List.class), RuntimeTypes.ENTITY);

  private final RelationshipModel side;
  private final ClassName record;

  private RelationshipWriter(RelationshipModel side) {
    this.side = side;
    this.record = ClassName.get(side.type());
  }

  /** The file of one side. */
  public static List<JavaFile> write(RelationshipModel side) {
    RelationshipWriter writer = new RelationshipWriter(side);
    return List.of(Sources.file(side.type(), side.points() ? writer.pointer() : writer.list()));
  }

  private TypeSpec.Builder pointer() {
    Element target = side.entityFields().get(0);
    CodeBlock fields =
        Mirrors.componentsOf(side.type()).stream()
            .map(field ->
                field.equals(target)
                    ? CodeBlock.of("target")
                    : CodeBlock.of("value.$L()", field.getSimpleName()))
            .collect(CodeBlock.joining(", "));
    return companion("RelationshipType", side.says("allowLoops"), side.says("allowSelf"))
        .addMethod(
            Sources.override("targetOf")
                .returns(long.class)
                .addParameter(record, "value")
                .addStatement(
                    "return $T.encode(value.$L())",
                    RuntimeTypes.ecsSpi("Fields"),
                    target.getSimpleName())
                .build())
        .addMethod(
            stored("targetAt")
                .returns(long.class)
                .addStatement("return targetOf(column.get(row))")
                .build())
        .addMethod(
            Sources.override("withTarget")
                .returns(record)
                .addParameter(record, "value")
                .addParameter(RuntimeTypes.ENTITY, "target")
                .addStatement("return new $T($L)", record, fields)
                .build());
  }

  private TypeSpec.Builder list() {
    boolean single = !side.entityFields().isEmpty();
    CodeBlock field =
        CodeBlock.of(
            "column.get(row).$L()", Mirrors.componentsOf(side.type()).get(0).getSimpleName());
    return companion("RelationshipTargetType", side.says("linkedDespawn"), single)
        .addMethod(
            Sources.override("holding")
                .returns(record)
                .addParameter(ENTITIES, "sources")
                .addStatement("return new $T($L)", record, single ? "sources.get(0)" : "sources")
                .build())
        .addMethod(
            stored("sourcesAt")
                .returns(ENTITIES)
                .addStatement(
                    "return $L", single ? CodeBlock.of("$T.of($L)", List.class, field) : field)
                .build());
  }

  private TypeSpec.Builder companion(String parent, boolean first, boolean second) {
    return Sources.companion(
            Names.companion(side.type(), "Relationship"),
            Sources.generic(RuntimeTypes.ecsSpi(parent), record),
            CodeBlock.of("$T.class, $L, $L", side.other(), first, second))
        .addJavadoc("How worlds follow {@code $L}.\n", record.simpleName());
  }

  private MethodSpec.Builder stored(String name) {
    return Sources.override(name)
        .addParameter(Sources.generic(RuntimeTypes.ecsSpi("Column"), record), "column")
        .addParameter(int.class, "row");
  }
}
