package dev.covey.remote.internal.wire;

import dev.covey.annotation.Unsigned;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.StructType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.VariantInfo;
import dev.covey.reflect.internal.Subclasses;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.BevyVersion;
import dev.covey.remote.internal.RawJson;
import dev.covey.remote.internal.Trees;
import dev.covey.serial.Json;
import dev.covey.serial.SerialException;
import dev.covey.serial.SerialForm;
import dev.covey.serial.internal.door.remote.RemoteSerialDoor;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a world's types, entities and values into what clients see, and back. For one thread. */
public final class Wire {
  private final World world;
  private final BevyVersion version;
  private final EntityNumbers numbers;
  private final Map<ReflectType<?>, String> paths = new HashMap<>();

  public Wire(World world, BevyVersion version) {
    this.world = world;
    this.version = version;
    this.numbers = new EntityNumbers(version);
  }

  public World world() {
    return world;
  }

  public BevyVersion version() {
    return version;
  }

  /** The path that clients see. Types that Rust does not tell apart share one. */
  public String pathOf(ReflectType<?> type) {
    return paths.computeIfAbsent(type, _ -> RustPaths.of(type, version));
  }

  /** The path of a class, which need not be reflected. */
  public String pathOf(Class<?> type) {
    return world
        .typeRegistry()
        .find(type)
        .map(this::pathOf)
        .orElseGet(() -> TypeKey.of(type).toString());
  }

  /** The path of a field's type, which for a whole number depends on {@code @Unsigned}. */
  public String pathOf(FieldInfo<?> field) {
    String path = pathOf(field.type());
    return isUnsigned(field) && path.startsWith("i") ? "u" + path.substring(1) : path;
  }

  /** The name that clients see for one of the type's variants. */
  public String nameOf(EnumType<?> type, VariantInfo<?> variant) {
    return RemoteSerialDoor.variantName(type, variant);
  }

  /** The type with this path: Covey's own, or that of any version of Bevy. */
  public Optional<ReflectType<?>> findType(String path) {
    TypeRegistry registry = world.typeRegistry();
    return registry
        .find(path)
        .or(() -> registry.types().stream().filter(type -> pathOf(type).equals(path)).findFirst());
  }

  /** The entity's number, as it goes into a result. */
  public Number numberOf(Entity entity) {
    long bits = numbers.bitsOf(entity);
    return bits >= 0 ? Long.valueOf(bits) : new BigInteger(Long.toUnsignedString(bits));
  }

  /** The entity that a parameter names, alive or not. Anything but valid bits is -32602. */
  public Entity entity(@Nullable Object number) {
    boolean whole =
        number instanceof Long || number instanceof Integer || number instanceof BigInteger;
    BigInteger bits = whole ? new BigInteger(String.valueOf(number)) : null;
    if (bits == null || bits.signum() < 0 || bits.bitLength() > Long.SIZE) {
      throw new RemoteException(
          RemoteException.INVALID_PARAMS,
          "An entity is an unsigned 64-bit number, not "
              + RemoteSerialDoor.quote(Trees.print(number))
              + ".");
    }
    try {
      return numbers.entityOf(bits.longValue());
    } catch (IllegalArgumentException e) {
      throw new RemoteException(RemoteException.INVALID_PARAMS, String.valueOf(e.getMessage()));
    }
  }

  /** As {@link #entity}, and -23401 unless it is alive. */
  public Entity livingEntity(@Nullable Object number) {
    return requireAlive(entity(number));
  }

  /** The entity, or -23401 unless it is alive. */
  public Entity requireAlive(Entity entity) {
    if (!world.isAlive(entity)) {
      throw new RemoteException(
          RemoteException.ENTITY_NOT_FOUND, "Entity " + label(entity) + " not found");
    }
    return entity;
  }

  /** The entity as messages print it, such as {@code 5v1}. */
  public String label(Entity entity) {
    return Integer.toUnsignedString(entity.index()) + "v" + (numbers.bitsOf(entity) >>> 32);
  }

  /** Starts printing the values of one reply. */
  public ValuePrinter printer() {
    return new ValuePrinter(serial());
  }

  /** The JSON of one value. If it has none, the error has this code. */
  public RawJson write(ReflectType<?> type, @Nullable Object value, int errorCode) {
    return printer().print(type, value, errorCode);
  }

  /** The value that a tree of JSON describes. If it is bad, the error has this code. */
  public @Nullable Object read(ReflectType<?> type, @Nullable Object json, int errorCode) {
    Object plain = type.key().rawType() == Name.class ? withoutHash(json) : json;
    try {
      return new Json(world.typeRegistry())
          .withForms(this::formOf)
          .fromText(type, Trees.print(plain));
    } catch (SerialException e) {
      throw new RemoteException(errorCode, "Bad value at " + e.path() + ": " + e.problem());
    }
  }

  /** As {@link #read}, for a collection or a map that replaces {@code old} and keeps its class. */
  public @Nullable Object readLike(
      ReflectType<?> type, Object old, @Nullable Object json, int errorCode) {
    try {
      return serial().readLike(type, old, Trees.print(json));
    } catch (SerialException e) {
      throw new RemoteException(errorCode, "Bad value at " + e.path() + ": " + e.problem());
    }
  }

  /** The subclasses whose values travel in place of the type's own, as a path and a value. */
  public List<FieldsType<?>> subclassesOf(ReflectType<?> type) {
    return type instanceof StructType<?> base && !RemoteSerialDoor.isVector(type)
        ? Subclasses.registered(base, world.typeRegistry())
        : List.of();
  }

  /** As {@link #read}, for the type of a field that {@link #isUnsigned}. */
  public @Nullable Object readUnsigned(ReflectType<?> type, @Nullable Object json, int errorCode) {

    try {
      return serial().readUnsigned(type, Trees.print(json));
    } catch (SerialException e) {
      throw new RemoteException(errorCode, "Bad value: " + e.problem());
    }
  }

  /** Whether the field is a whole number that travels without a sign. */
  public static boolean isUnsigned(FieldInfo<?> field) {
    return field.type().primitive() != null && field.attributes().has(Unsigned.class);
  }

  private RemoteSerialDoor serial() {
    return new RemoteSerialDoor(world.typeRegistry(), this::formOf);
  }

  private @Nullable SerialForm formOf(ReflectType<?> type, TypeRegistry unused) {
    if (type.kind() == Kind.OPAQUE && type.key().rawType() == Entity.class) {
      return SerialForm.ofUnsigned(numbers::bitsOf, numbers::entityOf);
    }
    return null;
  }

  /** Clients of Bevy 0.15 may send a name with its hash. */
  private static @Nullable Object withoutHash(@Nullable Object name) {
    return name instanceof Map<?, ?> fields && fields.keySet().equals(Set.of("hash", "name"))
        ? fields.get("name")
        : name;
  }
}
