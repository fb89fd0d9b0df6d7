package dev.covey.processor.model.storage;

import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.Environment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A component that is being compiled.
 *
 * @param fields its parts, or null if it is not a record
 * @param methods what its views offer of its own methods, or null likewise
 */
public record ComponentModel(
    ComponentInfo info,
    FieldNode.@Nullable Group fields,
    @Nullable ViewMethods methods,
    @Nullable DefaultValue defaultValue) {
  /** Reads {@code type}. */
  public static ComponentModel read(Environment env, TypeElement type) {
    ComponentInfo info = new ComponentInfo(type);
    FieldNode.Group fields = info.isRecord() ? FieldTreeReader.read(env, type) : null;
    return new ComponentModel(
        info, fields, fields == null ? null : new ViewMethods(env, fields), DefaultValue.of(type));
  }
}
