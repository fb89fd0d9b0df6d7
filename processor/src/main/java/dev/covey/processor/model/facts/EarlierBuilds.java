package dev.covey.processor.model.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds what earlier compilations left of a type, in the output folder or in a library. */
final class EarlierBuilds {
  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final Map<String, Optional<FactSheet>> recorded = new HashMap<>();
  private final Map<String, Optional<FactSheet>> classFiles = new HashMap<>();
  private final Map<String, Boolean> inOutput = new HashMap<>();

  EarlierBuilds(ProcessingEnvironment environment) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
  }

  /** What the processor recorded of a top-level type when it saw the source. */
  Optional<FactSheet> recordOf(TypeElement top) {
    return recorded.computeIfAbsent(
        top.getQualifiedName().toString(),
        name -> Optional.ofNullable(recordedText(top)).map(FactSheet::parse));
  }

  /** What the bytes of a type's class file tell. */
  Optional<FactSheet> classFileOf(TypeElement type) {
    return classFiles.computeIfAbsent(
        classFileName(type),
        name -> Optional.ofNullable(find(type, name)).map(ClassFileReader::read));
  }

  /** Whether the class file is in the folder to which this compilation writes. */
  boolean isInOutput(TypeElement type) {
    return inOutput.computeIfAbsent(
        classFileName(type), name -> read(StandardLocation.CLASS_OUTPUT, "", name) != null);
  }

  /** Some build tools leave the marker of a class that has lost its annotations. */
  private @Nullable String recordedText(TypeElement top) {
    if (AnnotatedTypes.in(top).isEmpty()) {
      byte[] note = find(top, Markers.noteOf(top));
      return note == null ? null : new String(note, UTF_8);
    }
    ModuleElement module = elements.getModuleOf(top);
    String name = top.getQualifiedName() + Markers.SUFFIX;
    TypeElement marker =
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
    return marker == null ? null : Markers.textOf(marker);
  }

  private byte @Nullable [] find(TypeElement type, String file) {
    ModuleElement module = elements.getModuleOf(type);
    byte[] bytes =
        module == null || module.isUnnamed()
            ? null
            : read(StandardLocation.MODULE_PATH, module.getQualifiedName() + "/", file);
    if (bytes == null) {
      bytes = read(StandardLocation.CLASS_PATH, "", file);
    }
    return bytes != null ? bytes : read(StandardLocation.CLASS_OUTPUT, "", file);
  }

  /** Compilers say in many ways that a location or a file is not there. */
  private byte @Nullable [] read(StandardLocation location, String module, String file) {
    try (InputStream in =
        environment.getFiler().getResource(location, module, file).openInputStream()) {
      return in.readAllBytes();
    } catch (IOException | RuntimeException missing) {
      return null;
    }
  }

  private String classFileName(TypeElement type) {
    return elements.getBinaryName(type).toString().replace('.', '/') + ".class";
  }
}
