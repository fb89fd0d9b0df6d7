package dev.covey.serial.internal.door.data;

import dev.covey.reflect.EnumType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeDataFactory;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.VariantInfo;
import dev.covey.serial.Format;
import dev.covey.serial.SerialForm;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What a format has been told. */
public record Settings(
    TypeRegistry registry,
    TypeDataFactory<SerialForm> forms,
    BiFunction<EnumType<?>, VariantInfo<?>, String> variantNames,
    long sizeLimit,
    boolean skipsUnknownFields) {
  @SuppressWarnings("UnnecessaryLambda") // It is told from others by identity.
  private static final BiFunction<EnumType<?>, VariantInfo<?>, String> OWN_NAMES =
      (_, variant) -> variant.name();

  public static Settings of(TypeRegistry registry) {
    return new Settings(registry, (type, _) -> null, OWN_NAMES, Format.DEFAULT_SIZE_LIMIT, false);
  }

  public Settings withForms(TypeDataFactory<SerialForm> first) {
    return new Settings(
        registry,
        (type, known) -> {
          SerialForm form = first.create(type, known);
          return form != null ? form : forms.create(type, known);
        },
        variantNames,
        sizeLimit,
        skipsUnknownFields);
  }

  /** Chooses what is written for each variant: its name or one of its aliases. */
  public Settings withVariantNames(BiFunction<EnumType<?>, VariantInfo<?>, String> names) {
    return new Settings(registry, forms, names, sizeLimit, skipsUnknownFields);
  }

  /** False where the data is for Bevy, which knows variants by other names. */
  public boolean usesOwnNames() {
    return variantNames.equals(OWN_NAMES);
  }

  public Settings withSizeLimit(long bytes) {
    if (bytes <= 0) {
      throw new IllegalArgumentException("The size limit is " + bytes + ". Give at least 1.");
    }
    return new Settings(registry, forms, variantNames, bytes, skipsUnknownFields);
  }

  public Settings skippingUnknownFields() {
    return new Settings(registry, forms, variantNames, sizeLimit, true);
  }

  public @Nullable SerialForm formOf(ReflectType<?> type) {
    SerialForm form = forms.create(type, registry);
    return form != null ? form : registry.data(type, SerialForm.class).orElse(null);
  }
}
