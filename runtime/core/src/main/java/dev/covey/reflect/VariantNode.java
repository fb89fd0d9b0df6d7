package dev.covey.reflect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Continues a path in whichever variant an enum's value is. */
final class VariantNode extends PathNode {
  /** Gives the rest of the path, or throws why the variant does not have it. */
  interface Branch {
    PathNode node();
  }

  private final PathSite site;
  private final EnumType<Object> type;
  private final List<Branch> branches;

  VariantNode(PathSite site, EnumType<Object> type, List<Branch> branches) {
    this.site = site;
    this.type = type;
    this.branches = List.copyOf(branches);
  }

  @Override
  @Nullable Object get(@Nullable Object value) {
    return branchOf(value).get(value);
  }

  @Override
  long getBits(@Nullable Object value, Primitive wanted) {
    return branchOf(value).getBits(value, wanted);
  }

  @Override
  ReflectType<?> typeIn(@Nullable Object value) {
    return branchOf(value).typeIn(value);
  }

  @Override
  @Nullable Object set(
      @Nullable Object value, @Nullable Primitive given, long bits, @Nullable Object object) {
    return branchOf(value).set(value, given, bits, object);
  }

  private PathNode branchOf(@Nullable Object value) {
    return branches.get(type.variantOf(site.present(value)).index()).node();
  }
}
