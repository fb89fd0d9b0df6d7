package dev.covey.remote.internal.inspector;

import dev.covey.annotation.Range;
import dev.covey.color.Color;
import dev.covey.ecs.Entity;
import dev.covey.ecs.ReflectComponent;
import dev.covey.reflect.ArrayType;
import dev.covey.reflect.CollectionType;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.MapType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.VariantInfo;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.wire.Wire;
import dev.covey.serial.SerialForm;
import dev.covey.serial.internal.door.remote.RemoteSerialDoor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Describes a type and all within it as their values travel, which the registry schema does not,
 * and with what an editor needs: ranges, defaults, Javadoc, and the path step to each field.
 */
final class Descriptions {
  private static final Set<Class<?>> TEXTS =
      Set.of(
          String.class, UUID.class, Instant.class, Path.class, BigInteger.class, BigDecimal.class);
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern MATRIX = Pattern.compile("Matrix(?:\\dx)?(\\d).*");

  private final Wire wire;
  private final Set<String> seen = new HashSet<>();
  private final Deque<ReflectType<?>> waiting = new ArrayDeque<>();

  Descriptions(Wire wire) {
    this.wire = wire;
  }

  static boolean isColor(ReflectType<?> type) {
    return type.kind() != Kind.OPTIONAL && Color.class.isAssignableFrom(type.key().rawType());
  }

  /** The descriptions by path. The root's is under the path that the client knows it by. */
  Map<String, Object> of(String path, ReflectType<?> root) {
    Map<String, Object> all = new LinkedHashMap<>();
    Map<String, Object> first = describe(root);
    while (!waiting.isEmpty()) {
      ReflectType<?> type = waiting.remove();
      all.put(type.typePath(), describe(type));
    }
    all.put(path, first);
    return all;
  }

  private String refer(ReflectType<?> type) {
    if (seen.add(type.typePath())) {
      waiting.add(type);
    }
    return type.typePath();
  }

  private Map<String, Object> describe(ReflectType<?> type) {
    Map<String, Object> about = new LinkedHashMap<>();
    about.put("path", type.typePath());
    about.put("name", type.shortPath());
    about.put("docs", type.docs());
    addShape(about, type);
    addDefault(about, type, () -> type.defaultValue().orElseThrow());
    if (wire.world().typeRegistry().data(type, ReflectComponent.class).isPresent()) {
      about.put("readOnly", Catalog.isKeptByWorld(type));
      about.put("computed", Catalog.isComputed(type));
    }
    return about;
  }

  private void addShape(Map<String, Object> about, ReflectType<?> type) {
    Class<?> raw = type.key().rawType();
    SerialForm form = wire.world().typeRegistry().data(type, SerialForm.class).orElse(null);
    Primitive primitive = type.primitive();
    if (type.kind() == Kind.OPAQUE && raw == Entity.class) {
      about.put("kind", "entity");
    } else if (form != null && form.isUnsigned()) {
      about.put("kind", "integer");
      addLimits(about, Primitive.LONG, true);
    } else if (form != null && form.shape().equals(type)) {
      about.put("kind", "json");
    } else if (form != null) {
      about.put("kind", "form");
      about.put("item", refer(form.shape()));
    } else if (type instanceof FieldsType<?> fields) {
      addFields(about, fields);
      List<String> subclasses = wire.subclassesOf(fields).stream().map(this::refer).toList();
      if (!subclasses.isEmpty()) {
        about.put("subclasses", subclasses);
      }
    } else if (type instanceof EnumType<?> variants) {
      about.put("kind", "enum");
      about.put("color", isColor(type));
      about.put("variants", variants.variants().stream().map(v -> variant(variants, v)).toList());
    } else if (type instanceof CollectionType<?> collection) {
      about.put("kind", type.kind() == Kind.SET ? "set" : "list");
      about.put("item", refer(collection.elementType()));
    } else if (type instanceof ArrayType<?> array) {
      about.put("kind", "list");
      about.put("item", refer(array.elementType()));
    } else if (type instanceof MapType<?, ?> map) {
      about.put("kind", "map");
      about.put("key", refer(map.keyType()));
      about.put("item", refer(map.valueType()));
    } else if (type instanceof OptionalType<?, ?> optional) {
      about.put("kind", "optional");
      about.put("item", refer(optional.elementType()));
    } else if (primitive != null) {
      addPrimitive(about, primitive);
    } else {
      about.put("kind", raw == Duration.class ? "duration" : TEXTS.contains(raw) ? "text" : "json");
    }
  }

  private static void addPrimitive(Map<String, Object> about, Primitive primitive) {
    switch (primitive) {
      case BOOLEAN -> about.put("kind", "boolean");
      case CHAR -> about.put("kind", "text");
      case FLOAT, DOUBLE -> {
        about.put("kind", "float");
        about.put("bits", primitive == Primitive.FLOAT ? Float.SIZE : Double.SIZE);
      }
      default -> {
        about.put("kind", "integer");
        addLimits(about, primitive, false);
      }
    }
  }

  private static void addLimits(Map<String, Object> about, Primitive whole, boolean unsigned) {
    int bits =
        switch (whole) {
          case BYTE -> Byte.SIZE;
          case SHORT -> Short.SIZE;
          case INT -> Integer.SIZE;
          default -> Long.SIZE;
        };
    BigInteger end = BigInteger.ONE.shiftLeft(unsigned ? bits : bits - 1);
    about.put("min", unsigned ? BigInteger.ZERO : end.negate());
    about.put("max", end.subtract(BigInteger.ONE));
  }

  private Map<String, Object> variant(EnumType<?> type, VariantInfo<?> variant) {
    Map<String, Object> about = new LinkedHashMap<>();
    about.put("name", wire.nameOf(type, variant));
    about.put("docs", variant.docs());
    if (variant.data().fields().stream().anyMatch(FieldInfo::isStored)) {
      Map<String, Object> data = new LinkedHashMap<>();
      addFields(data, variant.data());
      addDefault(data, variant.data(), () -> variant.data().defaultValue().orElseThrow());
      about.put("data", data);
    }
    return about;
  }

  private void addFields(Map<String, Object> about, FieldsType<?> type) {
    List<Map<String, Object>> fields =
        type.fields().stream().filter(FieldInfo::isStored).map(each -> field(type, each)).toList();
    if (RemoteSerialDoor.isVector(type)) {
      about.put("kind", "vector");
      Matcher matrix = MATRIX.matcher(type.simpleName());
      about.put("columns", matrix.matches() ? Integer.parseInt(matrix.group(1)) : fields.size());
    } else if (type.kind() == Kind.STRUCT) {
      about.put("kind", "struct");
      about.put("color", isColor(type));
    } else {
      about.put(
          "kind", type.kind() == Kind.TUPLE_STRUCT && fields.size() == 1 ? "newtype" : "tuple");
    }
    about.put("fields", fields);
  }

  private Map<String, Object> field(FieldsType<?> owner, FieldInfo<?> field) {
    Map<String, Object> about = new LinkedHashMap<>();
    about.put("name", field.name());
    about.put("type", refer(field.type()));
    about.put("step", stepTo(owner, field));
    about.put("docs", field.docs());
    if (Wire.isUnsigned(field)) {
      addLimits(about, Objects.requireNonNull(field.type().primitive()), true);
    } else if (field.hasDefault()) {
      addDefault(about, field.type(), field::defaultValue);
    }
    Range range = field.attributes().get(Range.class).orElse(null);
    if (range != null && Double.isFinite(range.min())) {
      about.put("ranged", true);
      about.put("min", range.min());
    }
    if (range != null && Double.isFinite(range.max())) {
      about.put("ranged", true);
      about.put("max", range.max());
    }
    return about;
  }

  private static String stepTo(FieldsType<?> owner, FieldInfo<?> field) {
    if (owner.kind() != Kind.STRUCT) {
      return "." + field.index();
    }
    return PLAIN_NAME.matcher(field.name()).matches() ? "." + field.name() : "#" + field.index();
  }

  private void addDefault(
      Map<String, Object> about, ReflectType<?> type, Supplier<@Nullable Object> value) {
    try {
      about.put("default", wire.write(type, value.get(), RemoteException.COMPONENT_ERROR));
    } catch (RuntimeException none) {
      // There is none, or it cannot be made or sent. The page then starts from zeros.
    }
  }
}
