package dev.covey.reflect;

import dev.covey.reflect.spi.FieldRoute;
import org.jspecify.annotations.Nullable;

/** A path's step into a field. */
final class FieldNode extends PartNode {
  private final FieldInfo<Object> field;

  FieldNode(PathSite site, FieldInfo<Object> field, PathNode next) {
    super(site, next);
    this.field = field;
  }

  /** The short way to read from here, if the path is all fields and ends in a primitive. */
  @Nullable FieldRoute route() {
    FieldRoute rest = next instanceof FieldNode step ? step.route() : null;
    return rest != null || field.primitive() != null
        ? new FieldRoute(field.source(), field.index(), rest)
        : null;
  }

  @Override
  @Nullable Object part(@Nullable Object owner) {
    return field.get(site.present(owner));
  }

  @Override
  Object replace(Object owner, @Nullable Object part) {
    return field.set(owner, part);
  }

  @Override
  long getBits(@Nullable Object value, Primitive wanted) {
    return field.primitive() == wanted
        ? PathBits.get(field, site.present(value), wanted)
        : super.getBits(value, wanted);
  }

  @Override
  @Nullable Object set(
      @Nullable Object value, @Nullable Primitive given, long bits, @Nullable Object object) {
    return given != null && field.primitive() == given
        ? PathBits.set(field, site.present(value), given, bits)
        : super.set(value, given, bits, object);
  }
}
