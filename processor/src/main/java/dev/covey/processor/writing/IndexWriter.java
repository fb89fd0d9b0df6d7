package dev.covey.processor.writing;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.index.IndexModel;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes a {@code TypeIndex}, which lists classes by name and loads a companion only when asked.
 */
public final class IndexWriter {
  /** Keeps each method far below the JVM's limit of 64 KB. */
  private static final int ENTRIES_PER_METHOD = 500;

  private static final ClassName FACET = RuntimeTypes.TYPE_INDEX.peerClass("Facet");
  private static final ClassName SINK = RuntimeTypes.TYPE_INDEX.peerClass("TypeIndexSink");

  private IndexWriter() {}

  /** The source of the index. */
  public static JavaFile write(IndexModel index) {
    TypeSpec.Builder type =
        Sources.publicClass(index.name())
            .addJavadoc("Lists the generated types of one compilation for the Covey runtime.\n")
            .addSuperinterface(RuntimeTypes.TYPE_INDEX)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("Called by the service loader.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .build());
    index.types().forEach(type::addOriginatingElement);
    StaticMembers statics =
        new StaticMembers(
            index.types().stream()
                .filter(each -> Mirrors.packageOf(each).equals(index.name().packageName()))
                .findFirst()
                .orElse(index.types().get(0)));
    MethodSpec.Builder list =
        Sources.override("list").addParameter(SINK, "sink").addStatement(SpiCheck.CALL);
    MethodSpec.Builder load =
        loader(Sources.override("load"))
            .beginControlFlow("switch (entryNumber / $L)", ENTRIES_PER_METHOD);
    for (int part = 0; part * ENTRIES_PER_METHOD < index.entries().size(); part++) {
      list.addStatement("list$L(sink)", part);
      load.addStatement("case $1L: return load$1L(entryNumber)", part);
      addPart(type, index.entries(), part, statics);
    }
    type.addMethod(list.build())
        .addMethod(endSwitch(load))
        .addMethod(SpiCheck.method(index.name()));
    return Sources.file(index.name().packageName(), type);
  }

  private static void addPart(
      TypeSpec.Builder type, List<IndexModel.Entry> entries, int part, StaticMembers statics) {
    MethodSpec.Builder list = helper("list" + part).addParameter(SINK, "sink");
    MethodSpec.Builder load =
        loader(helper("load" + part)).beginControlFlow("switch (entryNumber)");
    int end = Math.min(entries.size(), (part + 1) * ENTRIES_PER_METHOD);
    for (int number = part * ENTRIES_PER_METHOD; number < end; number++) {
      IndexModel.Entry entry = entries.get(number);
      list.addStatement(
          "sink.add($T.$L, $S, $L)", FACET, entry.facet(), entry.type().reflectionName(), number);
      ClassName companion = entry.companion();
      if (companion != null) {
        load.addStatement("case $L: return $L", number, statics.typeOf(companion));
      }
    }
    type.addMethod(list.build()).addMethod(endSwitch(load));
  }

  private static MethodSpec.Builder helper(String name) {
    return MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC);
  }

  private static MethodSpec.Builder loader(MethodSpec.Builder method) {
    return method.returns(Object.class).addParameter(int.class, "entryNumber");
  }

  private static MethodSpec endSwitch(MethodSpec.Builder method) {
    return method.addStatement("default: return null").endControlFlow().build();
  }
}
