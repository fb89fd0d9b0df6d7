package dev.covey.reflect;

import org.jspecify.annotations.Nullable;

/** A path's step into an optional or a nullable reference. */
final class OptionalNode extends PartNode {
  private final OptionalType<Object, Object> type;

  OptionalNode(PathSite site, OptionalType<Object, Object> type, PathNode next) {
    super(site, next);
    this.type = type;
  }

  @Override
  Object part(@Nullable Object owner) {
    Object value = type.unwrap(owner);
    if (value == null) {
      throw site.emptyOptional();
    }
    return value;
  }

  @Override
  @Nullable Object replace(Object owner, @Nullable Object part) {
    return type.wrap(part);
  }
}
