package dev.covey.reflect.internal;

import dev.covey.reflect.ReflectType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** JOML's vectors, quaternions and matrices, each described when first asked for. */
final class JomlTypes {
  private static final List<String> SHAPES =
      List.of(
          "Vector2",
          "Vector3",
          "Vector4",
          "Quaternion",
          "Matrix2",
          "Matrix3",
          "Matrix4",
          "Matrix3x2",
          "Matrix4x3");

  private static final Map<String, List<ReflectType<?>>> BY_FAMILY = new ConcurrentHashMap<>();

  private JomlTypes() {}

  static @Nullable ReflectType<?> find(Class<?> raw) {
    String name = raw.getSimpleName();
    for (ReflectType<?> type :
        family(name.endsWith("c") ? name.substring(0, name.length() - 1) : name)) {
      if (type.key().rawType() == raw) {
        return type;
      }
    }
    return null;
  }

  static List<ReflectType<?>> all() {
    List<ReflectType<?>> types = new ArrayList<>();
    for (String shape : SHAPES) {
      for (String precision : List.of("f", "d", "i", "L")) {
        types.addAll(family(shape + precision));
      }
    }
    return types;
  }

  private static List<ReflectType<?>> family(String className) {
    return BY_FAMILY.computeIfAbsent(className, JomlTypes::describe);
  }

  private static List<ReflectType<?>> describe(String name) {
    JomlSource.Family<?, ?> family;
    if (name.startsWith("Matrix")) {
      family = name.endsWith("f") ? JomlFloatMatrices.find(name) : JomlDoubleMatrices.find(name);
    } else {
      family = JomlVectors.find(name);
    }
    return family == null ? List.of() : family.types();
  }
}
