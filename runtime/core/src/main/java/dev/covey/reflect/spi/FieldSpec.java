package dev.covey.reflect.spi;

import dev.covey.reflect.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a field before its type is loaded.
 *
 * @param name the reflected name
 * @param primitive the declared type if it is primitive, else null
 * @param aliases earlier names
 * @param hasDefault whether input may leave it out
 * @param stored whether saved data holds it
 */
public record FieldSpec(
    String name,
    @Nullable Primitive primitive,
    List<String> aliases,
    boolean hasDefault,
    boolean stored) {
  /** A reference field. */
  public static FieldSpec of(String name) {
    return new FieldSpec(name, null, List.of(), false, true);
  }

  /** A primitive field. */
  public static FieldSpec of(String name, Primitive primitive) {
    return new FieldSpec(name, primitive, List.of(), false, true);
  }

  /** The fields of a text such as {@code "float x, int count, name"}. */
  static List<FieldSpec> parse(String fields) {
    List<FieldSpec> specs = new ArrayList<>();
    for (String field : fields.isEmpty() ? new String[0] : fields.split(",", -1)) {
      String[] words = field.strip().split(" ", -1);
      specs.add(
          words.length == 1
              ? of(words[0])
              : of(words[1], Primitive.valueOf(words[0].toUpperCase(Locale.ROOT))));
    }
    return List.copyOf(specs);
  }

  /** This field with earlier names. */
  public FieldSpec withAliases(String... names) {
    return new FieldSpec(name, primitive, List.of(names), hasDefault, stored);
  }

  /** This field with a default. */
  public FieldSpec withDefault() {
    return new FieldSpec(name, primitive, aliases, true, stored);
  }

  /** This field, left out of saved data. */
  public FieldSpec notStored() {
    return new FieldSpec(name, primitive, aliases, hasDefault, false);
  }
}
