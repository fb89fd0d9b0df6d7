package dev.covey.reflect;

import org.jspecify.annotations.Nullable;

/** A node that hands one part of its value to the next. */
abstract class PartNode extends PathNode {
  final PathSite site;
  final PathNode next;

  PartNode(PathSite site, PathNode next) {
    this.site = site;
    this.next = next;
  }

  abstract @Nullable Object part(@Nullable Object owner);

  /** Returns {@code owner} or its changed copy. */
  abstract @Nullable Object replace(Object owner, @Nullable Object part);

  @Override
  final @Nullable Object get(@Nullable Object value) {
    return next.get(part(value));
  }

  @Override
  long getBits(@Nullable Object value, Primitive wanted) {
    return next.getBits(part(value), wanted);
  }

  @Override
  final ReflectType<?> typeIn(@Nullable Object value) {
    return next.typeIn(part(value));
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Identity tells a change in place from a copy.
  @Nullable Object set(
      @Nullable Object value, @Nullable Primitive given, long bits, @Nullable Object object) {
    Object part = part(value);
    Object changed = next.set(part, given, bits, object);
    // The second read finds getters that hand out copies, whose change must be written back.
    return changed == part && part(value) == part ? value : replace(site.present(value), changed);
  }
}
