package dev.covey.ecs.internal.snapshot;

import dev.covey.reflect.ArrayType;
import dev.covey.reflect.CollectionType;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.MapType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.VariantInfo;
import dev.covey.reflect.internal.Subclasses;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Hashes values by content alone, so that the result is the same in every run. */
final class StableHash {
  /** A cycle would otherwise list its fields 128 times. */
  private static final int SHOWN_DEPTH = 16;

  private final SnapshotRules rules;
  private final String owner;

  /** Errors name {@code owner}, the component or resource being hashed. */
  StableHash(SnapshotRules rules, String owner) {
    this.rules = rules;
    this.owner = owner;
  }

  /** Folds a number into a hash; the order matters. */
  static long mix(long hash, long value) {
    long mixed = (Long.rotateLeft(hash, 23) + 0x9E3779B97F4A7C15L) * 0xD6E8FEB86659FD93L + value;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    mixed = (mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 32);
  }

  static long ofText(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }

  /** Hashes an element of any of a column's arrays. */
  long ofElement(Object array, int at) {
    return switch (array) {
      case float[] floats -> Float.floatToIntBits(floats[at]);
      case int[] ints -> ints[at];
      case long[] longs -> longs[at];
      case double[] doubles -> Double.doubleToLongBits(doubles[at]);
      case short[] shorts -> shorts[at];
      case byte[] bytes -> bytes[at];
      case char[] chars -> chars[at];
      case boolean[] flags -> flags[at] ? 1 : 0;
      default -> of(null, ((Object[]) array)[at]);
    };
  }

  /** Hashes a value, by its reflected type if it has one. */
  long of(@Nullable ReflectType<?> type, @Nullable Object value) {
    try {
      return of(type, value, 0);
    } catch (Unhashable e) {
      throw new IllegalArgumentException(
          owner
              + " cannot be hashed: "
              + e.getMessage()
              + (e.fields.isEmpty() ? "" : ", at " + e.fields)
              + ". Mark it @Reflect, or give SnapshotOptions a hashWith() function, or exclude() it.");
    }
  }

  @SuppressWarnings("unchecked") // The value is of the type.
  private long of(@Nullable ReflectType<?> type, @Nullable Object value, int depth) {
    if (value == null) {
      return 0x6E756C6C6E756C6CL;
    }
    if (depth > ReflectType.MAX_DEPTH) {
      throw new Unhashable(
          "it holds a cycle, or nests deeper than " + ReflectType.MAX_DEPTH + " levels");
    }
    ToLongFunction<Object> hasher = rules.hashers().get(value.getClass());
    if (hasher == null && type != null) {
      hasher = rules.hashers().get(type.key().rawType());
    }
    if (hasher != null) {
      return hasher.applyAsLong(value);
    }
    long hash = 1;
    switch (type) {
      case FieldsType<?> struct -> {
        FieldsType<Object> actual = Subclasses.find((FieldsType<Object>) struct, value);
        if (actual == null) {
          throw new Unhashable("nothing says what is in a " + value.getClass().getTypeName());
        } else if (!actual.equals(struct)) {
          hash = ofText(actual.typePath());
        }
        for (FieldInfo<Object> field : actual.fields()) {
          try {
            hash = mix(hash, of(field.type(), field.get(value), depth + 1));
          } catch (Unhashable e) {
            throw depth < SHOWN_DEPTH ? e.under(field.name()) : e;
          }
        }
      }
      case EnumType<?> sum -> {
        VariantInfo<Object> variant = ((EnumType<Object>) sum).variantOf(value);
        hash = mix(variant.index(), of(variant.data(), value, depth));
      }
      case CollectionType<?> collection -> {
        for (Object element : (Collection<?>) value) {
          long next = of(collection.elementType(), element, depth + 1);
          // The order of a set or a map may follow identity hashes.
          hash = value instanceof Set<?> ? hash + mix(0, next) : mix(hash, next);
        }
      }
      case MapType<?, ?> map -> {
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
          long key = of(map.keyType(), entry.getKey(), depth + 1);
          hash += mix(key, of(map.valueType(), entry.getValue(), depth + 1));
        }
      }
      case ArrayType<?> arrayType -> {
        ArrayType<Object> array = (ArrayType<Object>) arrayType;
        for (int i = 0; i < array.length(value); i++) {
          hash = mix(hash, of(array.elementType(), array.get(value, i), depth + 1));
        }
      }
      case OptionalType<?, ?> optional -> {
        Object element = ((OptionalType<Object, Object>) optional).unwrap(value);
        hash = mix(hash, of(optional.elementType(), element, depth + 1));
      }
      case null, default -> hash = ofOpaque(value);
    }
    return hash;
  }

  private long ofOpaque(Object value) {
    if (value instanceof Float number) {
      return Float.floatToIntBits(number);
    } else if (value instanceof Double number) {
      return Double.doubleToLongBits(number);
    } else if (value instanceof Integer || value instanceof Long) {
      return ((Number) value).longValue();
    } else if (value instanceof Enum<?> constant) {
      return ofText(constant.name());
    } else if (Immutables.isPrintable(value)) {
      return ofText(value.toString());
    }
    throw new Unhashable("nothing says what is in a " + value.getClass().getTypeName());
  }

  /** Gathers the names of the fields that it leaves. */
  private static final class Unhashable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private String fields = "";

    Unhashable(String reason) {
      super(reason);
    }

    Unhashable under(String field) {
      fields = fields.isEmpty() ? field : field + "." + fields;
      return this;
    }
  }
}
