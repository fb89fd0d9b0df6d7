package dev.covey.processor.writing.storage;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.covey.annotation.Layout;
import dev.covey.processor.model.Names;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.FieldNode;
import dev.covey.processor.model.storage.MessageModel;
import dev.covey.processor.writing.ReleasedMembers;
import dev.covey.processor.writing.Sources;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes a message's companion. A record also gets a column, a reader and a writer. */
public final class MessageWriter {
  private final ClassName message;
  private final ClassName name;
  private final TypeSpec.Builder companion;

  private MessageWriter(MessageModel model) {
    this.message = ClassName.get(model.type());
    this.name = Names.companion(model.type(), "Message");
    this.companion =
        Sources.companion(name, spi("MessageType"), CodeBlock.of("$T.class", message))
            .addJavadoc("How worlds queue {@code $L}.\n", message.simpleName());
  }

  /** The file of one message. */
  public static List<JavaFile> write(MessageModel model) {
    MessageWriter writer = new MessageWriter(model);
    FieldNode.Group fields = model.fields();
    if (fields != null) {
      writer.addRecordParts(fields, ReleasedMembers.areKeptFor(model.type()));
    }
    return List.of(Sources.file(model.type(), writer.companion));
  }

  private void addRecordParts(FieldNode.Group fields, boolean released) {
    FieldCode code = new FieldCode(fields, Layout.COLUMNS, name);
    new ColumnWriter(code, message, name).addTo(companion, released);
    addEnd(
        "Reader",
        Sources.override("next").returns(message).addStatement("return column.get(nextSlot())"));
    // Within 35 bytes of bytecode, it is inlined even where few entities write a message.
    addEnd(
        "Writer",
        Sources.override("write")
            .returns(long.class)
            .addParameter(message, "message")
            .beginControlFlow("if (mustWait())")
            .addStatement("return writeLater(message)")
            .endControlFlow()
            .addStatement("column.set(slotFor(message), message)")
            .addStatement("return commit()"));
  }

  /** Adds the class of one end of the queue, and its factory. */
  private void addEnd(String role, MethodSpec.Builder method) {
    ClassName end = name.nestedClass(role + "_");
    ClassName column = ColumnWriter.nameIn(name);
    companion.addMethod(
        Sources.override("new" + role)
            .returns(spi("Queue" + role))
            .addParameter(spi("MessageQueue"), "queue")
            .addStatement("return new $T(queue)", end)
            .build());
    companion.addType(
        Sources.nestedClass(end.simpleName())
            .superclass(spi("Queue" + role))
            .addField(column, "column", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(spi("MessageQueue"), "queue")
                    .addStatement("super(queue)")
                    .addStatement("column = ($T) queue.column()", column)
                    .build())
            .addMethod(method.build())
            .build());
  }

  private TypeName spi(String simpleName) {
    return Sources.generic(RuntimeTypes.ecsSpi(simpleName), message);
  }
}
