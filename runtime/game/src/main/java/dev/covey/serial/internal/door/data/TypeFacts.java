package dev.covey.serial.internal.door.data;

import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.VariantInfo;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Questions about all that a type's values can hold. */
public final class TypeFacts {
  private TypeFacts() {}

  /** Whether the type is one of JOML's, whose fields are written by position. */
  public static boolean isVector(ReflectType<?> type) {
    return type.packageName().equals("org.joml");
  }

  /** Whether one value can safely be in several places. Opaque values are taken to be immutable. */
  public static boolean isImmutable(ReflectType<?> type) {
    return reachable(type, any -> true).stream().allMatch(TypeFacts::isImmutableItself);
  }

  /** The type and all within it, without looking into those that {@code opens} refuses. */
  public static Set<ReflectType<?>> reachable(
      ReflectType<?> root, Predicate<ReflectType<?>> opens) {
    Set<ReflectType<?>> found = new LinkedHashSet<>();
    ArrayDeque<ReflectType<?>> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      ReflectType<?> type = waiting.remove();
      if (found.add(type) && opens.test(type)) {
        waiting.addAll(partsOf(type));
      }
    }
    return found;
  }

  private static List<? extends ReflectType<?>> partsOf(ReflectType<?> type) {
    return switch (type) {
      case FieldsType<?> fields ->
          fields.fields().stream().<ReflectType<?>>map(FieldInfo::type).toList();
      case EnumType<?> variants ->
          variants.variants().stream()
              .filter(each -> !each.isUnit())
              .<ReflectType<?>>map(VariantInfo::data)
              .toList();
      case OptionalType<?, ?> optional -> List.of(optional.elementType());
      default -> type.kind() == Kind.OPAQUE ? List.of() : type.typeArguments();
    };
  }

  private static boolean isImmutableItself(ReflectType<?> type) {
    Class<?> raw = type.key().rawType();
    return switch (type.kind()) {
      case OPAQUE, ENUM, OPTIONAL -> true;
      case STRUCT, TUPLE_STRUCT -> raw.isRecord() || (raw.isInterface() && isVector(type));
      case TUPLE, LIST, ARRAY, MAP, SET -> false;
    };
  }
}
