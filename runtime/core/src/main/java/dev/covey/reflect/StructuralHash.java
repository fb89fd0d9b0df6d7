package dev.covey.reflect;

import java.util.Collection;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Hashes the dynamic values that can be hashed, the same as the values they came from. */
final class StructuralHash {
  private StructuralHash() {}

  static OptionalInt of(Dynamic value) {
    ReflectType<?> type = value.representedType();
    if (type != null && hashesWhole(type, value)) {
      return OptionalInt.of(Objects.hashCode(FromDynamic.convert(type, value)));
    }
    return switch (value.kind()) {
      case STRUCT, TUPLE_STRUCT, TUPLE, MAP, SET -> OptionalInt.empty();
      case LIST, ARRAY -> inOrder(1, ((DynamicSequence) value).items());
      case OPTIONAL -> inOrder(2, ((DynamicOptional) value).value().stream().toList());
      case ENUM -> variant((DynamicEnum) value);
      case OPAQUE -> opaque((DynamicOpaque) value);
    };
  }

  private static boolean hashesWhole(ReflectType<?> type, Dynamic value) {
    return type.usesNativeHash()
        || (type instanceof EnumType<?> variants
            && variants.variant(((DynamicEnum) value).variant()).data().usesNativeHash());
  }

  private static OptionalInt variant(DynamicEnum value) {
    // Equal variants may list their fields in any order.
    return inOrder(
        value.variant().hashCode(),
        value.data() instanceof DynamicStruct struct
            ? new TreeMap<>(struct.fields()).values()
            : ((DynamicSequence) value.data()).items());
  }

  private static OptionalInt inOrder(int seed, Collection<Dynamic> parts) {
    int hash = seed;
    for (Dynamic part : parts) {
      OptionalInt next = of(part);
      if (next.isEmpty()) {
        return next;
      }
      hash = 31 * hash + next.getAsInt();
    }
    return OptionalInt.of(hash);
  }

  private static OptionalInt opaque(DynamicOpaque opaque) {
    Object value = opaque.value();
    return value instanceof Float || value instanceof Double || !opaque.isValue()
        ? OptionalInt.empty()
        : OptionalInt.of(value.hashCode());
  }
}
