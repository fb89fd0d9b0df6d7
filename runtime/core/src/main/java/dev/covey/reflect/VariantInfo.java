package dev.covey.reflect;

import dev.covey.reflect.spi.VariantSource;
import java.util.ArrayList;
import java.util.List;

/**
 * One variant of an {@link EnumType}.
 *
 * @param <T> the enum's type
 */
public final class VariantInfo<T> {
  private final int index;
  private final FieldsType<T> data;
  private final List<String> aliases;

  private VariantInfo(int index, FieldsType<T> data, List<String> aliases) {
    this.aliases = aliases;
    this.index = index;
    this.data = data;
  }

  @SuppressWarnings("unchecked") // Callers hand a variant only the values that are of it.
  static <T> List<VariantInfo<T>> allOf(VariantSource<T> source) {
    List<VariantInfo<T>> variants = new ArrayList<>();
    for (FieldsType<?> data : source.variants()) {
      variants.add(
          new VariantInfo<>(
              variants.size(), (FieldsType<T>) data, source.variantAliases(variants.size())));
    }
    return List.copyOf(variants);
  }

  /** The position among the variants. */
  public int index() {
    return index;
  }

  /** The name of the constant or the record. */
  public String name() {
    return data.simpleName();
  }

  /** Earlier names that still find the variant. */
  public List<String> aliases() {
    return aliases;
  }

  /** The variant's Javadoc text; empty if it has none. */
  public String docs() {
    return data.docs();
  }

  /** The annotations on the constant or the record, as values. */
  public Attributes attributes() {
    return data.attributes();
  }

  /** Whether the variant has no fields. */
  public boolean isUnit() {
    return data.fields().isEmpty();
  }

  /** A struct or tuple struct that builds values of this variant, and reads only those. */
  public FieldsType<T> data() {
    return data;
  }

  @Override
  public String toString() {
    return name();
  }
}
