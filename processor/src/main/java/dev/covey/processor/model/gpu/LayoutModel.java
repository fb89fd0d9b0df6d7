package dev.covey.processor.model.gpu;

import com.palantir.javapoet.ClassName;
import dev.covey.annotation.GpuLayout;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** A record with {@code @GpuLayout}. */
public record LayoutModel(GlslType.Struct root, boolean vertex) {
  /**
   * One vertex input. Nested records and matrices give several.
   *
   * @param path the members that lead to it from the root
   * @param column the accessors of its numbers
   */
  public record Input(
      String name, List<GlslType.Member> path, TypeKind scalar, List<String> column) {
    /** The field that holds the numbers. */
    public GlslType.Member member() {
      return path.get(path.size() - 1);
    }
  }

  /** Reads the record and all that it holds. */
  public static LayoutModel read(Environment env, TypeElement type) {
    return new LayoutModel(
        new GlslTypeReader(env).struct(type),
        Mirrors.string(type, GpuLayout.class, "value", "").equals(GpuLayout.Kind.VERTEX.name()));
  }

  /** The generated class. */
  public ClassName className() {
    return ClassName.get(Mirrors.packageOf(root.type()), root.name() + "Layout");
  }

  /** The name through which shaders reach a uniform block's members. */
  public String instanceName() {
    return Names.decapitalized(root.name());
  }

  /** Each record once, after those that it holds; the root is the last. */
  public List<GlslType.Struct> structs() {
    Map<TypeElement, GlslType.Struct> found = new LinkedHashMap<>();
    collect(root, found);
    return List.copyOf(found.values());
  }

  /** The inputs of a vertex, in order. */
  public List<Input> inputs() {
    List<Input> inputs = new ArrayList<>();
    flatten(root, List.of(), inputs);
    return inputs;
  }

  private static void collect(GlslType.Struct struct, Map<TypeElement, GlslType.Struct> found) {
    for (GlslType.Member member : struct.members()) {
      if (member.innermost() instanceof GlslType.Struct inner && !found.containsKey(inner.type())) {
        collect(inner, found);
      }
    }
    found.put(struct.type(), struct);
  }

  private static void flatten(
      GlslType.Struct struct, List<GlslType.Member> above, List<Input> inputs) {
    for (GlslType.Member member : struct.members()) {
      List<GlslType.Member> path = Stream.concat(above.stream(), Stream.of(member)).toList();
      if (member.type() instanceof GlslType.Struct inner) {
        flatten(inner, path, inputs);
      } else if (member.type() instanceof GlslType.Numbers numbers) {
        String name = path.stream().map(GlslType.Member::name).collect(Collectors.joining("_"));
        int columns = numbers.columns().size();
        for (int i = 0; i < columns; i++) {
          inputs.add(
              new Input(
                  columns == 1 ? name : name + "_" + i,
                  path,
                  numbers.scalar(),
                  numbers.columns().get(i)));
        }
      }
    }
  }
}
