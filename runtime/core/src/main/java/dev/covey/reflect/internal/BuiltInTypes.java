package dev.covey.reflect.internal;

import dev.covey.reflect.OpaqueType;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The types that need no annotation. The processor's {@code BuiltIns} lists the same ones. */
public final class BuiltInTypes {
  private static final Map<Class<?>, ReflectType<?>> LEAVES = leaves();

  private BuiltInTypes() {}

  /** The built-in type with this class and these arguments, or null. */
  public static @Nullable ReflectType<?> find(Class<?> rawType, ReflectType<?>... arguments) {
    ReflectType<?> leaf = LEAVES.get(rawType);
    if (leaf != null) {
      return arguments.length == 0 ? leaf : null;
    }
    return rawType.getPackageName().equals("org.joml") && arguments.length == 0
        ? JomlTypes.find(rawType)
        : ContainerTypes.find(rawType, arguments);
  }

  /** The opaque and JOML types. */
  public static List<ReflectType<?>> all() {
    List<ReflectType<?>> types = new ArrayList<>(LEAVES.values());
    types.addAll(JomlTypes.all());
    return types;
  }

  private static Map<Class<?>, ReflectType<?>> leaves() {
    List<Class<?>> classes =
        new ArrayList<>(
            List.of(
                String.class,
                UUID.class,
                Duration.class,
                Instant.class,
                BigDecimal.class,
                BigInteger.class,
                Path.class));
    for (Primitive primitive : Primitive.values()) {
      classes.add(primitive.type());
      classes.add(primitive.box());
    }
    Map<Class<?>, ReflectType<?>> leaves = new HashMap<>();
    for (Class<?> type : classes) {
      leaves.put(type, OpaqueType.of(type));
    }
    return leaves;
  }
}
