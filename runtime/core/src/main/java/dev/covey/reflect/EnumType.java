package dev.covey.reflect;

import dev.covey.reflect.spi.VariantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A Java enum, or a sealed interface whose records are its variants.
 *
 * @param <T> the type described
 */
public final class EnumType<T> extends ReflectType<T> {
  private final VariantSource<T> source;
  private final List<VariantInfo<T>> variants;
  private final Map<String, VariantInfo<T>> byName = new HashMap<>();

  /** Called by generated code. */
  public EnumType(VariantSource<T> source) {
    super(source, Kind.ENUM);
    this.source = source;
    this.variants = VariantInfo.allOf(source);
    for (VariantInfo<T> variant : variants) {
      byName.put(variant.name(), variant);
      variant.aliases().forEach(alias -> byName.put(alias, variant));
    }
  }

  /** The variants in order. */
  public List<VariantInfo<T>> variants() {
    return variants;
  }

  /** The variant that {@code value} is. */
  public VariantInfo<T> variantOf(T value) {
    return variants.get(source.indexOf(value));
  }

  /**
   * The variant with this name or alias.
   *
   * @throws ReflectException if there is none
   */
  public VariantInfo<T> variant(String name) {
    VariantInfo<T> variant = findVariant(name);
    if (variant == null) {
      String names = variants.stream().map(VariantInfo::name).collect(Collectors.joining(", "));
      throw new ReflectException(typePath() + " has no variant " + name + ". It has: " + names);
    }
    return variant;
  }

  /** The variant with this name or alias, or null. */
  public @Nullable VariantInfo<T> findVariant(String name) {
    return byName.get(name);
  }

  @Override
  List<ReflectType<?>> dependencies() {
    return variants.stream().flatMap(variant -> variant.data().dependencies().stream()).toList();
  }
}
