package dev.covey.processor.model.storage;

import dev.covey.processor.model.Environment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A resource that is being compiled.
 *
 * @param fields its parts, or null if it is not a type that gets a view
 * @param methods what its view offers of its own methods, or null likewise
 */
public record ResourceModel(
    ResourceInfo info, FieldNode.@Nullable Group fields, @Nullable ViewMethods methods) {
  /** Reads {@code type}. */
  public static ResourceModel read(Environment env, TypeElement type) {
    ResourceInfo info = new ResourceInfo(type);
    FieldNode.Group fields = info.whyNoView() == null ? FieldTreeReader.read(env, type) : null;
    return new ResourceModel(info, fields, fields == null ? null : new ViewMethods(env, fields));
  }
}
