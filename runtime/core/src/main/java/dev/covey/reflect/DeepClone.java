package dev.covey.reflect;

import dev.covey.reflect.internal.ContainerForm;
import dev.covey.reflect.internal.Conversions;
import dev.covey.reflect.internal.Subclasses;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies values that {@link ToDynamic#check} has passed, which bounds the recursion. */
@SuppressWarnings({"unchecked", "ReferenceEquality"}) // Types and values are cast by their kind.
final class DeepClone {
  private DeepClone() {}

  static @Nullable Object of(ReflectType<?> type, @Nullable Object value) {
    if (value == null) {
      return null;
    }
    return switch (type.kind()) {
      case STRUCT, TUPLE_STRUCT, TUPLE ->
          fields(Subclasses.typeOf((FieldsType<Object>) type, value), value);
      case ENUM -> fields(((EnumType<Object>) type).variantOf(value).data(), value);
      case LIST, SET -> collection((CollectionType<Object>) type, (Collection<Object>) value);
      case ARRAY -> array((ArrayType<Object>) type, value);
      case MAP -> map((MapType<Object, Object>) type, (Map<Object, Object>) value);
      case OPTIONAL -> {
        OptionalType<Object, Object> optional = (OptionalType<Object, Object>) type;
        yield optional.wrap(of(optional.elementType(), optional.unwrap(value)));
      }
      case OPAQUE -> value;
    };
  }

  /** A default that its taker may change, since the one given may be a constant. */
  static <T> @Nullable T unshared(ReflectType<?> type, @Nullable T value) {
    try {
      return (T) of(type, value);
    } catch (ReflectException cannotBeCopied) {
      // It is still a good default, and a path that must copy it will say why it cannot.
      return value;
    }
  }

  private static Object fields(FieldsType<Object> type, Object value) {
    ValueBuilder<Object> builder = type.newBuilder();
    boolean shared = value instanceof Record;
    for (FieldInfo<Object> field : type.fields()) {
      try {
        Object part = field.get(value);
        Object copy = of(field.type(), part);
        shared &= copy == part;
        builder.set(field.index(), copy);
      } catch (ReflectException e) {
        throw e.under("." + field.name());
      }
    }
    // A record with nothing to copy is its own copy, which spares it its constructor.
    if (shared) {
      return value;
    }
    Object made = builder.copyOf(value);
    if (value instanceof Record) {
      requireUnconverted(type, value, made);
    }
    return made;
  }

  private static void requireUnconverted(FieldsType<Object> type, Object record, Object copy) {
    for (FieldInfo<Object> field : type.fields()) {
      if (Conversions.differ(field.get(record), field.get(copy))) {
        throw new ReflectException(Conversions.refusal(type.simpleName(), field.name()));
      }
    }
  }

  private static Object collection(CollectionType<Object> type, Collection<Object> value) {
    ContainerForm form = ContainerForm.of(value);
    Collection<Object> copy = form.newCollection();
    for (Object element : value) {
      copy.add(of(type.elementType(), element));
    }
    return finish(form, copy, value);
  }

  private static Object array(ArrayType<Object> type, Object value) {
    int length = type.length(value);
    Object copy = type.newArray(length);
    for (int i = 0; i < length; i++) {
      type.set(copy, i, of(type.elementType(), type.get(value, i)));
    }
    return copy;
  }

  private static Object map(MapType<Object, Object> type, Map<Object, Object> value) {
    ContainerForm form = ContainerForm.of(value);
    Map<Object, Object> copy = form.newMap();
    for (Map.Entry<Object, Object> entry : value.entrySet()) {
      copy.put(of(type.keyType(), entry.getKey()), of(type.valueType(), entry.getValue()));
    }
    return finish(form, copy, value);
  }

  private static Object finish(ContainerForm form, Object copy, Object original) {
    if (ContainerForm.keysOf(copy).size() < ContainerForm.keysOf(original).size()) {
      throw new ReflectException(
          "a copy of this "
              + original.getClass().getName()
              + " would lose entries, because its keys are equal. Keep them in a list or an"
              + " IdentityHashMap, and do not change a key that is in a set or a map.");
    }
    return form.finishInOrder(copy);
  }
}
