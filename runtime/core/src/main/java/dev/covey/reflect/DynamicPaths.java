package dev.covey.reflect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Follows paths through dynamic values. */
final class DynamicPaths {
  /** A part, and how to make its owner anew around a replacement. */
  private record Part(Dynamic value, UnaryOperator<Dynamic> replace) {}

  private DynamicPaths() {}

  static Dynamic get(List<PathSite> sites, Dynamic root) {
    Dynamic value = root;
    for (PathSite site : sites) {
      value = partOf(value, site).value();
    }
    return value;
  }

  static Dynamic set(List<PathSite> sites, Dynamic root, Dynamic value) {
    if (sites.isEmpty()) {
      return value;
    }
    Part part = partOf(root, sites.get(0));
    return part.replace().apply(set(sites.subList(1, sites.size()), part.value(), value));
  }

  private static Part partOf(Dynamic owner, PathSite site) {
    ReflectType<?> type = owner.representedType();
    if (owner instanceof DynamicOptional optional) {
      boolean opens = site.opensOptional();
      Dynamic value = optional.value().orElseThrow(site::emptyOptional);
      UnaryOperator<Dynamic> wrap = changed -> new DynamicOptional(type, changed);
      return opens ? new Part(value, wrap) : within(partOf(value, site), wrap);
    }
    site.checkKind(owner.kind());
    if (owner instanceof DynamicEnum variant) {
      Dynamic data = variant.data();
      int size =
          data instanceof DynamicStruct struct
              ? struct.fields().size()
              : ((DynamicSequence) data).items().size();
      site.checkVariant(variant.variant(), data.kind(), size);
      return within(
          partOf(data, site), changed -> new DynamicEnum(type, variant.variant(), changed));
    }
    return owner instanceof DynamicStruct struct
        ? fieldOf(struct, site)
        : itemOf((DynamicSequence) owner, site);
  }

  private static Part within(Part inner, UnaryOperator<Dynamic> wrap) {
    return new Part(inner.value(), changed -> wrap.apply(inner.replace().apply(changed)));
  }

  private static Part fieldOf(DynamicStruct struct, PathSite site) {
    String name = nameIn(struct, site);
    Dynamic value = name == null ? null : struct.fields().get(name);
    if (name == null || value == null) {
      throw site.missingField(struct.describe(), struct.fields().keySet());
    }
    return new Part(value, changed -> struct.with(name, changed));
  }

  private static @Nullable String nameIn(DynamicStruct struct, PathSite site) {
    if (!(site.step() instanceof PathStep.Field field)) {
      return struct.fields().keySet().stream().skip(site.index()).findFirst().orElse(null);
    }
    if (!struct.fields().containsKey(field.name())
        && struct.representedType() instanceof FieldsType<?> type) {
      FieldInfo<?> aliased = type.findField(field.name());
      return aliased == null ? null : aliased.name();
    }
    return field.name();
  }

  private static Part itemOf(DynamicSequence sequence, PathSite site) {
    int index = site.index();
    site.checkIndex(index, sequence.items().size());
    return new Part(sequence.items().get(index), changed -> with(sequence, index, changed));
  }

  private static Dynamic with(DynamicSequence sequence, int index, Dynamic item) {
    List<Dynamic> items = new ArrayList<>(sequence.items());
    items.set(index, item);
    ReflectType<?> type = sequence.representedType();
    return switch (sequence.kind()) {
      case LIST -> new DynamicList(type, items);
      case ARRAY -> new DynamicArray(type, items);
      case TUPLE -> new DynamicTuple(type, items);
      default -> new DynamicTupleStruct(type, items);
    };
  }
}
