package dev.covey.processor.writing.marker;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.covey.annotation.spi.SourceFacts;
import dev.covey.processor.model.facts.Markers;
import dev.covey.processor.model.marker.MarkerModel;
import dev.covey.processor.writing.Sources;
import java.util.List;

/** Writes the marker of an annotated top-level type. */
public final class MarkerWriter {
  /** A constant holds 65,535 bytes, and a character takes up to three. */
  private static final int LONGEST_PIECE = 20_000;

  private MarkerWriter() {}

  /** The marker's file. It names no class but its own type, so only an edit of that renews it. */
  public static List<JavaFile> write(MarkerModel model) {
    ClassName type = ClassName.get(model.type());
    AnnotationSpec.Builder facts =
        AnnotationSpec.builder(SourceFacts.class).addMember("of", "$T.class", type);
    String text = model.text();
    for (int from = 0; from < text.length(); from += LONGEST_PIECE) {
      String piece = text.substring(from, Math.min(text.length(), from + LONGEST_PIECE));
      facts.addMember("text", "$S", piece);
    }
    return List.of(
        Sources.file(
            model.type(),
            TypeSpec.interfaceBuilder(type.simpleName() + Markers.SUFFIX)
                .addJavadoc(
                    "What later builds need of the source of {@code $L}.\n", type.simpleName())
                .addAnnotation(facts.build())));
  }
}
