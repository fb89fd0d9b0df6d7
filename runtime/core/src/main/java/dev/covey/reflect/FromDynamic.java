package dev.covey.reflect;

import dev.covey.reflect.internal.ContainerForm;
import dev.covey.reflect.internal.Subclasses;
import dev.covey.reflect.internal.SuppliedContainers;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds values from dynamic ones, whose own depth limit bounds the recursion. */
@SuppressWarnings("unchecked") // Types and dynamic values are cast by their kind.
final class FromDynamic {
  private FromDynamic() {}

  static @Nullable Object convert(ReflectType<?> type, Dynamic dynamic) {
    return convert(type, dynamic, null);
  }

  /** The subclass of {@code declared} that a dynamic value stands for, or else that type itself. */
  static ReflectType<?> classOf(ReflectType<?> declared, Dynamic dynamic) {
    ReflectType<?> given = dynamic.representedType();
    return given != null && Subclasses.isSubclass(declared, given) ? given : declared;
  }

  /** Whether it has every field of the struct that it stands for. */
  static boolean isWhole(Dynamic dynamic) {
    return dynamic.representedType() instanceof FieldsType<?> type
        && type.fields().stream().allMatch(field -> find(field, dynamic) != null);
  }

  /** The form of the container that a dynamic value was made from, if that was of this type. */
  static @Nullable ContainerForm originOf(ReflectType<?> type, Dynamic dynamic) {
    return type.equals(dynamic.representedType()) ? dynamic.origin() : null;
  }

  private static @Nullable Object convert(
      ReflectType<?> declared, Dynamic dynamic, @Nullable ContainerForm supplied) {
    ReflectType<?> type = classOf(declared, dynamic);
    if (type.kind() != dynamic.kind()) {
      throw ReflectException.mismatch(type, dynamic.describe());
    }
    if (!type.supportsFromReflect()) {
      throw new ReflectException(
          type.typePath()
              + " cannot be built from a dynamic value, because it has @Reflect(fromReflect = false). Apply the value to an existing instance.");
    }
    try {
      return switch (type.kind()) {
        case STRUCT, TUPLE_STRUCT, TUPLE -> fields((FieldsType<?>) type, dynamic);
        case ENUM -> {
          DynamicEnum given = (DynamicEnum) dynamic;
          yield convert(((EnumType<?>) type).variant(given.variant()).data(), given.data());
        }
        case LIST, SET ->
            collection((CollectionType<Object>) type, (DynamicSequence) dynamic, supplied);
        case ARRAY -> array((ArrayType<Object>) type, ((DynamicSequence) dynamic).items());
        case MAP -> map((MapType<Object, Object>) type, (DynamicMap) dynamic, supplied);
        case OPTIONAL ->
            optional((OptionalType<?, Object>) type, (DynamicOptional) dynamic, supplied);
        case OPAQUE -> opaque(type, (DynamicOpaque) dynamic);
      };
    } catch (ClassCastException | NullPointerException e) {
      // How sorted and concurrent collections turn down an element.
      throw ReflectException.refused(type, e);
    }
  }

  private static <T> T fields(FieldsType<T> type, Dynamic dynamic) {
    ValueBuilder<T> builder = type.newBuilder();
    for (FieldInfo<T> field : type.fields()) {
      Dynamic given = find(field, dynamic);
      if (given == null) {
        continue;
      }
      try {
        ContainerForm supplied =
            originOf(field.type(), given) == null ? SuppliedContainers.of(type, field) : null;
        builder.set(field.index(), convert(field.type(), given, supplied));
      } catch (ReflectException e) {
        if (!type.declaresDefault()) {
          throw e.under("." + field.name());
        }
      }
    }
    return builder.build();
  }

  static @Nullable Dynamic find(FieldInfo<?> field, Dynamic dynamic) {
    if (dynamic instanceof DynamicSequence tuple) {
      return field.index() < tuple.items().size() ? tuple.items().get(field.index()) : null;
    }
    Map<String, Dynamic> fields = ((DynamicStruct) dynamic).fields();
    Dynamic found = fields.get(field.name());
    for (int i = 0; found == null && i < field.aliases().size(); i++) {
      found = fields.get(field.aliases().get(i));
    }
    return found;
  }

  private static Object collection(
      CollectionType<Object> type, DynamicSequence dynamic, @Nullable ContainerForm supplied) {
    ContainerForm origin = originOf(type, dynamic);
    ContainerForm form = origin != null ? origin : supplied;
    Collection<Object> collection = form != null ? form.newCollection() : type.newCollection();
    for (int i = 0; i < dynamic.items().size(); i++) {
      collection.add(element(type.elementType(), dynamic.items().get(i), i));
    }
    return origin != null ? origin.finishInOrder(collection) : collection;
  }

  private static Object array(ArrayType<Object> type, List<Dynamic> items) {
    Object array = type.newArray(items.size());
    for (int i = 0; i < items.size(); i++) {
      type.set(array, i, element(type.elementType(), items.get(i), i));
    }
    return array;
  }

  private static Object map(
      MapType<Object, Object> type, DynamicMap dynamic, @Nullable ContainerForm supplied) {
    ContainerForm origin = originOf(type, dynamic);
    ContainerForm form = origin != null ? origin : supplied;
    Map<Object, Object> map = form != null ? form.newMap() : type.newMap();
    int index = 0;
    for (Map.Entry<Dynamic, Dynamic> entry : dynamic.entries()) {
      Object key = element(type.keyType(), entry.getKey(), index++);
      try {
        map.put(key, convert(type.valueType(), entry.getValue()));
      } catch (ReflectException e) {
        throw e.under("[" + entry.getKey() + "]");
      }
    }
    return origin != null ? origin.finishInOrder(map) : map;
  }

  private static @Nullable Object optional(
      OptionalType<?, Object> type, DynamicOptional dynamic, @Nullable ContainerForm supplied) {
    Dynamic given = dynamic.value().orElse(null);
    return type.wrap(given == null ? null : convert(type.elementType(), given, supplied));
  }

  static Object opaque(ReflectType<?> type, DynamicOpaque dynamic) {
    ReflectType<?> given = dynamic.representedType();
    // Erasure hides the difference between Handle<Mesh> and Handle<Sound> from isInstance.
    boolean otherArguments =
        given != null && !given.key().arguments().equals(type.key().arguments());
    if (otherArguments || !type.isInstance(dynamic.value())) {
      throw ReflectException.mismatch(type, dynamic.describe());
    }
    return dynamic.value();
  }

  private static @Nullable Object element(ReflectType<?> type, Dynamic dynamic, int index) {
    try {
      return convert(type, dynamic);
    } catch (ReflectException e) {
      throw e.under("[" + index + "]");
    }
  }
}
