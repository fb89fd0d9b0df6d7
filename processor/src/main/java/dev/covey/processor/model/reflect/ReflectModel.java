package dev.covey.processor.model.reflect;

import com.palantir.javapoet.ClassName;
import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.Names;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A type with {@code @Reflect}.
 *
 * @param described the class that is reflected: the type itself, or the one that it mirrors
 * @param variantNames the constants or the variants, in order
 * @param reflectedParameters for each type parameter, whether a reflected field uses it
 * @param struct the fields, if the shape is {@link Shape#FIELDS}
 * @param variants the permitted subtypes, if the shape is {@link Shape#SEALED}
 */
public record ReflectModel(
    TypeElement type,
    TypeElement described,
    TypeOptions options,
    Description description,
    Shape shape,
    String path,
    List<String> aliases,
    List<Boolean> reflectedParameters,
    @Nullable DefaultValue defaultValue,
    @Nullable StructModel struct,
    List<StructModel> variants,
    List<VariantModel> variantNames,
    List<MigrationModel> migrations) {
  /** How the type is taken apart. */
  public enum Shape {
    FIELDS,
    CONSTANTS,
    SEALED,
    OPAQUE,
    ABSTRACT;

    static Shape of(TypeElement type) {
      if (TypeOptions.of(type).opaque()) {
        return OPAQUE;
      }
      TypeElement described = MirrorTypes.describedBy(type);
      if (described.getKind() == ElementKind.ENUM) {
        return CONSTANTS;
      }
      if (!described.equals(type)) {
        return Members.isSealedInterface(described) && !Members.hasFields(type) ? SEALED : FIELDS;
      }
      if (type.getKind().isInterface()) {
        return type.getModifiers().contains(Modifier.SEALED) ? SEALED : ABSTRACT;
      }
      return type.getModifiers().contains(Modifier.ABSTRACT) ? ABSTRACT : FIELDS;
    }
  }

  /** The generated class that describes {@code type}. */
  public static ClassName companionOf(TypeElement type) {
    return Names.companion(type, "Reflect");
  }
}
