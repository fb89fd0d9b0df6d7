package dev.covey.processor.model.storage;

import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.Environment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A component that is being compiled.
 *
 * @param fields its parts, or null if it is not a record
 */
public record ComponentModel(
    ComponentInfo info, FieldNode.@Nullable Group fields, @Nullable DefaultValue defaultValue) {
  /** Reads {@code type}. */
  public static ComponentModel read(Environment env, TypeElement type) {
    ComponentInfo info = new ComponentInfo(type);
    return new ComponentModel(
        info, info.isRecord() ? FieldTreeReader.read(env, type) : null, DefaultValue.of(type));
  }
}
