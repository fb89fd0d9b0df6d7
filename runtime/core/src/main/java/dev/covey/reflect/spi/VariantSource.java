package dev.covey.reflect.spi;

import dev.covey.reflect.FieldsType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypePath;
import java.util.List;

/**
 * Tells an enum's variants apart.
 *
 * @param <T> the type described
 */
public abstract class VariantSource<T> extends TypeSource<T> {
  /** Describes a class; {@code rawPath} is its type path without the arguments. */
  protected VariantSource(Class<? super T> rawType, String rawPath, ReflectType<?>... arguments) {
    super(rawType, rawPath, arguments);
  }

  /** Describes a class that supplies its own path. */
  protected VariantSource(Class<? super T> rawType, TypePath path, ReflectType<?>... arguments) {
    super(rawType, path, arguments);
  }

  /** The fields of each variant, under a path that ends in the variant's name. */
  public abstract List<FieldsType<?>> variants();

  /** The position of the variant that {@code value} is. */
  public abstract int indexOf(T value);

  /** The earlier names of a variant. */
  public List<String> variantAliases(int variant) {
    return List.of();
  }
}
