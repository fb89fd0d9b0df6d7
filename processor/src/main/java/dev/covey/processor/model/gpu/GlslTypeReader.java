package dev.covey.processor.model.gpu;

import com.palantir.javapoet.ClassName;
import dev.covey.annotation.GpuLayout;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the GLSL type of each field of a record. */
final class GlslTypeReader {
  private static final Pattern VECTOR =
      Pattern.compile("org\\.joml\\.(?:Vector([234])|Quaternion)([fi])c?");
  private static final Pattern MATRIX =
      Pattern.compile("org\\.joml\\.Matrix([234])(?:x([23]))?fc?");
  private static final List<String> AXES = List.of("x", "y", "z", "w");
  private static final ClassName LIST = ClassName.get(List.class);

  private final Environment env;
  private final Set<TypeElement> open = new HashSet<>();

  GlslTypeReader(Environment env) {
    this.env = env;
  }

  GlslType.Struct struct(TypeElement type) {
    open.add(type);
    List<GlslType.Member> members = new ArrayList<>();
    for (RecordComponentElement component : Mirrors.componentsOf(type)) {
      members.add(member(type, component));
    }
    open.remove(type);
    return new GlslType.Struct(type, members);
  }

  private GlslType.Member member(TypeElement owner, RecordComponentElement component) {
    // The field has a source position; a compiled record may show only its accessor.
    Element field =
        ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
            .filter(each -> each.getSimpleName().contentEquals(component.getSimpleName()))
            .<Element>map(each -> each)
            .findFirst()
            .orElseGet(component::getAccessor);
    String packing = Mirrors.string(field, GpuLayout.Packed.class, "value", "");
    return new GlslType.Member(
        field,
        fieldType(Mirrors.resolved(component.asType(), field), field),
        Stream.of(GpuLayout.Packing.values())
            .filter(each -> each.name().equals(packing))
            .findFirst()
            .orElse(null));
  }

  private GlslType fieldType(TypeMirror type, Element field) {
    TypeMirror element = elementOf(type);
    if (env.facts().nullness(field).isNullable()) {
      return unsupported(type, "GLSL has no null. Remove @Nullable.");
    }
    if (element == null) {
      return Mirrors.has(field, GpuLayout.Length.class)
          ? unsupported(type, "Only an array or a List has a length. Remove @GpuLayout.Length.")
          : single(type);
    }
    if (elementOf(element) != null) {
      return unsupported(type, "GLSL 4.1 has no arrays of arrays. Put the inner one in a record.");
    }
    int length = Mirrors.integer(field, GpuLayout.Length.class, "value", 0);
    return length < 1
        ? unsupported(
            type, "A GLSL array has a fixed length. Add @GpuLayout.Length(n), with n at least 1.")
        : new GlslType.Sequence(single(element), length, type.getKind() != TypeKind.ARRAY);
  }

  private static @Nullable TypeMirror elementOf(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return ((ArrayType) type).getComponentType();
    }
    return Mirrors.is(type, LIST)
        ? Mirrors.argumentsOf(type).stream().findFirst().orElse(null)
        : null;
  }

  private GlslType single(TypeMirror type) {
    TypeElement element = Mirrors.elementOf(type);
    String name = element == null ? type.getKind().name() : element.getQualifiedName().toString();
    GlslType.Numbers numbers =
        switch (name) {
          case "FLOAT", "java.lang.Float" -> column("float", TypeKind.FLOAT, List.of(""));
          case "INT", "java.lang.Integer" -> column("int", TypeKind.INT, List.of(""));
          case "BOOLEAN", "java.lang.Boolean" -> column("bool", TypeKind.BOOLEAN, List.of(""));
          case "dev.covey.color.LinearRgba" ->
              column("vec4", TypeKind.FLOAT, List.of("red", "green", "blue", "alpha"));
          default -> joml(name);
        };
    if (numbers != null) {
      return numbers;
    }
    if (name.startsWith("dev.covey.color.")) {
      return unsupported(type, "Shaders work in linear colour. Use LinearRgba.");
    }
    if (element == null || element.getKind() != ElementKind.RECORD) {
      return unsupported(
          type,
          "Use float, int, boolean, LinearRgba, a JOML vector of floats or ints, a JOML matrix of floats, or a record of these.");
    }
    if (open.contains(element)) {
      return unsupported(
          type, "A GLSL struct cannot hold itself. Hold an index into an array instead.");
    }
    return element.getTypeParameters().isEmpty() && !Mirrors.componentsOf(element).isEmpty()
        ? struct(element)
        : unsupported(type, "A nested record needs at least one field, and no type parameters.");
  }

  private static GlslType.@Nullable Numbers joml(String name) {
    Matcher vector = VECTOR.matcher(name);
    if (vector.matches()) {
      int size = vector.group(1) == null ? 4 : Integer.parseInt(vector.group(1));
      return vector.group(2).equals("f")
          ? column("vec" + size, TypeKind.FLOAT, AXES.subList(0, size))
          : column("ivec" + size, TypeKind.INT, AXES.subList(0, size));
    }
    Matcher matrix = MATRIX.matcher(name);
    if (!matrix.matches()) {
      return null;
    }
    int columns = Integer.parseInt(matrix.group(1));
    int rows = matrix.group(2) == null ? columns : Integer.parseInt(matrix.group(2));
    return new GlslType.Numbers(
        "mat" + columns + (rows == columns ? "" : "x" + rows),
        TypeKind.FLOAT,
        IntStream.range(0, columns)
            .mapToObj(
                column -> IntStream.range(0, rows).mapToObj(row -> "m" + column + row).toList())
            .toList());
  }

  private static GlslType.Numbers column(String name, TypeKind scalar, List<String> accessors) {
    return new GlslType.Numbers(name, scalar, List.of(accessors));
  }

  private static GlslType unsupported(TypeMirror type, String advice) {
    return new GlslType.Unsupported(type.toString(), advice);
  }
}
