package dev.covey.processor.model.reflect;

import dev.covey.annotation.Reflect;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads a type with {@code @Reflect}. */
public final class ReflectReader {
  private final Environment env;

  /** Makes a reader. */
  public ReflectReader(Environment env) {
    this.env = env;
  }

  /** The model of {@code type}, mistakes included. */
  public ReflectModel read(TypeElement type) {
    ReflectModel.Shape shape = ReflectModel.Shape.of(type);
    TypeElement described = MirrorTypes.describedBy(type);
    String path = Mirrors.string(type, Reflect.class, "path", "");
    List<TypeElement> records =
        shape == ReflectModel.Shape.SEALED
            ? inListedOrder(Members.variants(described, env), type)
            : List.of();
    List<? extends Element> variants =
        shape == ReflectModel.Shape.CONSTANTS ? Members.constants(described, env) : records;
    return new ReflectModel(
        type,
        described,
        TypeOptions.of(type),
        Description.of(type, env),
        shape,
        path.isEmpty() ? described.getQualifiedName().toString() : path,
        Mirrors.strings(type, Reflect.class, "aliases"),
        IntStream.range(0, type.getTypeParameters().size())
            .mapToObj(i -> ParameterUse.isReflected(type, i, env))
            .toList(),
        MirrorReader.defaultOf(type),
        shape == ReflectModel.Shape.FIELDS ? struct(type, type) : null,
        records.stream().map(variant -> struct(type, variant)).toList(),
        variants.stream().map(variant -> VariantModel.of(variant, env)).toList(),
        MigrationModel.allOf(type, env));
  }

  private static List<TypeElement> inListedOrder(List<TypeElement> variants, TypeElement type) {
    List<@Nullable TypeElement> listed = new ArrayList<>();
    TypeOptions.of(type).variants().forEach(each -> listed.add(Mirrors.elementOf(each)));
    return variants.stream().sorted(Comparator.comparingInt(listed::indexOf)).toList();
  }

  private StructModel struct(TypeElement reflected, TypeElement type) {
    if (MirrorTypes.isMirror(type)) {
      return new MirrorReader(
              env, type, new TypeRefReader(env, Mirrors.argumentsOf(type.asType()), type))
          .read();
    }
    TypeElement described = MirrorTypes.describedBy(reflected);
    TypeRefReader refs =
        new TypeRefReader(env, Members.argumentsFor(described, type.asType(), env), reflected);
    return new StructReader(env, type, Mirrors.packageOf(reflected), refs).read();
  }
}
