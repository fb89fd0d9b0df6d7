package dev.covey.processor.writing.storage;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.storage.FieldNode;
import dev.covey.processor.model.storage.ResourceInfo;
import dev.covey.processor.model.storage.ResourceModel;
import dev.covey.processor.writing.Sources;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes a record resource's view, whose members are those of a component kept by reference. */
public final class ResourceViewWriter {
  private ResourceViewWriter() {}

  /** The view of a resource that gets one. */
  public static JavaFile write(ResourceModel model) {
    ResourceInfo info = model.info();
    FieldNode.Group tree = Objects.requireNonNull(model.fields());
    ClassName record = ClassName.get(info.type());
    TypeSpec.Builder view =
        Sources.publicClass(info.view())
            .addJavadoc("Reads and writes the resource {@code $L}.\n", info)
            .superclass(Sources.generic(RuntimeTypes.ecsSpi("ResourceView"), record))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("Wraps a {@code ResMut}. A system just takes the view.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .addParameter(Sources.generic(RuntimeTypes.ecs("ResMut"), record), "resource")
                    .addStatement("super(resource)")
                    .build());
    FieldCode fields = FieldCode.ofResource(tree, info.view());
    new ViewWriter(new ComponentInfo(info.type()), fields, Objects.requireNonNull(model.methods()))
        .addMembers(view, true);
    new WholeRecordCode(fields).addChecks(view, record);
    return Sources.file(info.type(), view);
  }
}
