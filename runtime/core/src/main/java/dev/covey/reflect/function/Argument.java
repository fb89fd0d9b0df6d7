package dev.covey.reflect.function;

import dev.covey.reflect.ArrayType;
import dev.covey.reflect.CollectionType;
import dev.covey.reflect.Dynamic;
import dev.covey.reflect.DynamicOpaque;
import dev.covey.reflect.DynamicOptional;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.MapType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value that a caller gave, with its type if the caller or a dynamic value names one. */
record Argument(@Nullable Object value, @Nullable ReflectType<?> declared) {
  /**
   * The plain value to pass for a parameter.
   *
   * @throws ReflectException if it does not fit
   */
  @Nullable Object as(ReflectType<?> parameter) {
    ReflectType<?> wanted = withoutNull(parameter);
    Object plain = value;
    if (value instanceof Dynamic dynamic) {
      if (declared == null && !(dynamic instanceof DynamicOpaque)) {
        return (dynamic instanceof DynamicOptional ? parameter : wanted).fromReflect(dynamic);
      }
      plain = declared != null ? declared.fromReflect(dynamic) : ((DynamicOpaque) dynamic).value();
    }
    if (!parameter.isInstance(plain) || hasOtherTypeArguments(wanted)) {
      throw new ReflectException("expected " + parameter.typePath() + ", found " + describe());
    }
    checkContents(parameter, plain, true);
    return plain;
  }

  /** Whether the value is of the parameter's own class, and not a subtype or a bare shape. */
  boolean isExactly(ReflectType<?> parameter) {
    if (declared != null) {
      return identityOf(declared).equals(identityOf(parameter));
    }
    Object plain = value instanceof DynamicOpaque opaque ? opaque.value() : value;
    return plain != null && plain.getClass() == identityOf(parameter).rawType();
  }

  String describe() {
    if (declared != null) {
      return declared.typePath();
    }
    Object plain = value instanceof DynamicOpaque opaque ? opaque.value() : value;
    if (plain instanceof Dynamic dynamic) {
      return "a dynamic " + dynamic.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
    return plain == null ? "null" : TypeKey.of(plain.getClass()).toString();
  }

  /** What a call can tell of a type: neither boxing nor nullness shows in a value. */
  static TypeKey<?> identityOf(ReflectType<?> type) {
    Primitive primitive = withoutNull(type).primitive();
    return primitive == null ? type.key() : TypeKey.of(primitive.box());
  }

  private static ReflectType<?> withoutNull(ReflectType<?> type) {
    return type instanceof OptionalType<?, ?> optional && optional.isNullable()
        ? optional.elementType()
        : type;
  }

  private boolean hasOtherTypeArguments(ReflectType<?> wanted) {
    List<TypeKey<?>> given = declared == null ? List.of() : declared.key().arguments();
    List<TypeKey<?>> expected = wanted.key().arguments();
    return given.size() == expected.size() && !given.equals(expected);
  }

  /** Looks for what erasure hides. Fields are entered once, because a value may hold itself. */
  @SuppressWarnings("unchecked") // The value has passed isInstance.
  private static void checkContents(ReflectType<?> type, @Nullable Object value, boolean fields) {
    if (value == null) {
      return;
    }
    if (type instanceof CollectionType<?> collection) {
      for (Object element : (Collection<?>) value) {
        checkPart(collection.elementType(), element, fields);
      }
    } else if (type instanceof MapType<?, ?> map) {
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        checkPart(map.keyType(), entry.getKey(), fields);
        checkPart(map.valueType(), entry.getValue(), fields);
      }
    } else if (type instanceof ArrayType<?> array && value instanceof Object[] elements) {
      for (Object element : elements) {
        checkPart(array.elementType(), element, fields);
      }
    } else if (type instanceof OptionalType<?, ?> optional) {
      Object element = ((OptionalType<Object, ?>) optional).unwrap(value);
      if (element != null) {
        checkPart(optional.elementType(), element, fields);
      }
    } else if (fields && type instanceof FieldsType<?> struct && !type.typeArguments().isEmpty()) {
      for (FieldInfo<Object> field : ((FieldsType<Object>) struct).fields()) {
        checkPart(field.type(), field.get(value), false);
      }
    }
  }

  private static void checkPart(ReflectType<?> type, @Nullable Object part, boolean fields) {
    if (!type.isInstance(part)) {
      throw new ReflectException(
          "it holds "
              + new Argument(part, null).describe()
              + " where "
              + type.typePath()
              + " is expected");
    }
    checkContents(type, part, fields);
  }
}
