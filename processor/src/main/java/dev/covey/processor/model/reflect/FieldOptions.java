package dev.covey.processor.model.reflect;

import dev.covey.annotation.ReflectField;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;

/** What {@code @ReflectField} says of a field; {@code defaultMethod} is empty if it names none. */
public record FieldOptions(
    String name,
    List<String> aliases,
    boolean ignored,
    boolean stored,
    boolean nullable,
    boolean wantsDefault,
    String defaultMethod) {

  static FieldOptions of(Element field, Environment env) {
    boolean stored = flag(field, "stored", true);
    String defaultMethod = Mirrors.string(field, ReflectField.class, "defaultMethod", "");
    String name = Mirrors.string(field, ReflectField.class, "name", "");
    return new FieldOptions(
        name.isEmpty() ? field.getSimpleName().toString() : name,
        Mirrors.strings(field, ReflectField.class, "aliases"),
        flag(field, "ignore", false) || field.getModifiers().contains(Modifier.TRANSIENT),
        stored,
        flag(field, "nullable", false) || env.facts().nullness(field).isNullable(),
        flag(field, "useDefault", false) || !stored || !defaultMethod.isEmpty(),
        defaultMethod);
  }

  private static boolean flag(Element field, String member, boolean fallback) {
    return Boolean.parseBoolean(
        Mirrors.string(field, ReflectField.class, member, Boolean.toString(fallback)));
  }
}
