package dev.covey.serial;

import dev.covey.reflect.ReflectType;
import dev.covey.serial.internal.door.data.Settings;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A format that people can read. It writes UTF-8, and reads UTF-8 and UTF-16 with or without a
 * byte-order mark, comments and trailing commas.
 *
 * @param <F> the format's own class
 */
public abstract sealed class TextFormat<F extends TextFormat<F>> extends Format<F>
    permits Ron, Json {
  TextFormat(Settings settings) {
    super(settings);
  }

  /** This format, passing over named fields that a type lacks, as in files of other programs. */
  public final F skippingUnknownFields() {
    return with(settings.skippingUnknownFields());
  }

  /** The text of a value, without its type. */
  public final <T> String toText(ReflectType<T> type, @Nullable T value) {
    return new String(toBytes(type, value), StandardCharsets.UTF_8);
  }

  /** The text of a value whose class is in the registry and is not generic. */
  public final <T> String toText(Class<T> type, T value) {
    return toText(settings.registry().get(type), value);
  }

  /** The value of a known type that this text holds. */
  public final <T> T fromText(ReflectType<T> type, String text) {
    return fromBytes(type, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The value of a class in the registry that this text holds. */
  public final <T> T fromText(Class<T> type, String text) {
    return fromText(settings.registry().get(type), text);
  }
}
