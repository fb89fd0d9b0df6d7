package dev.covey.remote.internal.wire;

import dev.covey.ecs.Entity;
import dev.covey.reflect.ArrayType;
import dev.covey.reflect.CollectionType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.MapType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TupleType;
import dev.covey.remote.internal.BevyVersion;
import dev.covey.serial.internal.door.remote.RemoteSerialDoor;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The paths that Rust and glam give to the counterparts of Java's and JOML's types. */
final class RustPaths {
  private static final Map<Class<?>, String> LEAVES =
      Map.of(
          String.class, "alloc::string::String",
          Entity.class, "bevy_ecs::entity::Entity",
          Duration.class, "core::time::Duration",
          UUID.class, "uuid::Uuid",
          Path.class, "std::path::PathBuf");

  private static final Pattern JOML = Pattern.compile("(.*)([fdiL])c?");

  private RustPaths() {}

  static String of(ReflectType<?> type, BevyVersion version) {
    Primitive primitive = type.primitive();
    if (type instanceof OptionalType<?, ?> optional) {
      return "core::option::Option<" + of(optional.elementType(), version) + ">";
    } else if (type instanceof CollectionType<?> collection) {
      String name = type.kind() == Kind.SET ? "std::collections::HashSet<" : "alloc::vec::Vec<";
      return name + of(collection.elementType(), version) + ">";
    } else if (type instanceof ArrayType<?> array) {
      return "alloc::vec::Vec<" + of(array.elementType(), version) + ">";
    } else if (type instanceof MapType<?, ?> map) {
      return "std::collections::HashMap<"
          + of(map.keyType(), version)
          + ", "
          + of(map.valueType(), version)
          + ">";
    } else if (type instanceof TupleType<?> tuple) {
      return tuple.fields().stream()
          .map(field -> of(field.type(), version))
          .collect(Collectors.joining(", ", "(", ")"));
    } else if (primitive != null) {
      return of(primitive);
    } else if (RemoteSerialDoor.isVector(type)) {
      return glam(type);
    }
    return LEAVES.getOrDefault(
        type.key().rawType(), RemoteSerialDoor.bevyPath(version.minor(), type));
  }

  private static String of(Primitive primitive) {
    return switch (primitive) {
      case BOOLEAN -> "bool";
      case BYTE -> "i8";
      case SHORT -> "i16";
      case CHAR -> "char";
      case INT -> "i32";
      case LONG -> "i64";
      case FLOAT -> "f32";
      case DOUBLE -> "f64";
    };
  }

  private static String glam(ReflectType<?> type) {
    Matcher name = JOML.matcher(type.simpleName());
    if (!name.matches()) {
      return type.typePath();
    }
    String precision =
        switch (name.group(2)) {
          case "d" -> "D";
          case "i" -> "I";
          case "L" -> "I64";
          default -> "";
        };
    String shape =
        switch (name.group(1)) {
          case "Quaternion" -> "Quat";
          case "Matrix3x2" -> "Affine2";
          case "Matrix4x3" -> precision.isEmpty() ? "Affine3A" : "Affine3";
          default -> name.group(1).replace("Vector", "Vec").replace("Matrix", "Mat");
        };
    return "glam::" + precision + shape;
  }
}
