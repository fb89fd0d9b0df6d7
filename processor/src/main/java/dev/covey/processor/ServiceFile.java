package dev.covey.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import dev.covey.processor.model.RuntimeTypes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.StandardLocation;

/**
 * The service file that names the index. Its comments list the annotated classes, so that a build
 * that recompiles only some of them keeps the rest.
 */
final class ServiceFile {
  private static final String PATH = "META-INF/services/" + RuntimeTypes.TYPE_INDEX;
  private static final String TYPE_PREFIX = "# indexes ";

  private ServiceFile() {}

  static List<String> readTypes(ProcessingEnvironment environment) {
    try (InputStream in =
        environment
            .getFiler()
            .getResource(StandardLocation.CLASS_OUTPUT, "", PATH)
            .openInputStream()) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith(TYPE_PREFIX))
          .map(line -> line.substring(TYPE_PREFIX.length()))
          .toList();
    } catch (IOException | RuntimeException noEarlierBuild) {
      return List.of();
    }
  }

  static void write(Filer filer, List<ClassName> indexes, Collection<String> types)
      throws IOException {
    StringBuilder text = new StringBuilder();
    indexes.forEach(index -> text.append(index.reflectionName()).append('\n'));
    types.forEach(type -> text.append(TYPE_PREFIX).append(type).append('\n'));
    try (OutputStream out =
        filer.createResource(StandardLocation.CLASS_OUTPUT, "", PATH).openOutputStream()) {
      out.write(text.toString().getBytes(UTF_8));
    }
  }
}
