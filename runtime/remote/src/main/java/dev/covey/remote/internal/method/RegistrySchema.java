package dev.covey.remote.internal.method;

import dev.covey.annotation.Storage;
import dev.covey.asset.Handle;
import dev.covey.ecs.Entity;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.ReflectResource;
import dev.covey.ecs.internal.door.RemoteDoor;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.ecs.spi.RelationshipType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.ReflectDefault;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.internal.BuiltInTypes;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import dev.covey.remote.internal.wire.Wire;
import dev.covey.serial.SerialForm;
import dev.covey.serial.internal.door.remote.RemoteSerialDoor;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One export of the registry: each type's names and roles, if it passes the request's filters. */
final class RegistrySchema {
  private static final Pattern QUALIFIER = Pattern.compile("[^\\s<>(),.:]*+[.:]");

  private final Wire wire;
  private final TypeRegistry registry;
  private final List<String> withCrates;
  private final List<String> withoutCrates;
  private final List<String> withRoles;
  private final List<String> withoutRoles;
  private final Set<Class<?>> assets = new HashSet<>();
  private final Map<String, Object> schemas = new TreeMap<>();

  RegistrySchema(Wire wire, @Nullable Object given) {
    Params params = Params.of(given);
    this.wire = wire;
    this.registry = wire.world().typeRegistry();
    this.withCrates = params.optionalTexts("with_crates");
    this.withoutCrates = params.optionalTexts("without_crates");
    this.withRoles = params.optionalGroup("type_limit").optionalTexts("with");
    this.withoutRoles = params.optionalGroup("type_limit").optionalTexts("without");
  }

  Object export() {
    Set<ReflectType<?>> types = new LinkedHashSet<>(registry.types());
    for (ReflectResource resource : ReflectResource.allIn(wire.world())) {
      types.addAll(RemoteSerialDoor.reachable(resource.type(), any -> true));
    }
    for (ReflectType<?> type : types) {
      if (isHandle(type)) {
        type.key().arguments().forEach(asset -> assets.add(asset.rawType()));
      }
    }
    for (ReflectType<?> type : types) {
      String path = wire.pathOf(type);
      add(type, path);
      if (type.primitive() != null && path.startsWith("i")) {
        add(type, "u" + path.substring(1));
      }
    }
    return schemas;
  }

  private void add(ReflectType<?> type, String path) {
    String module = moduleOf(type, path);
    String crate = module.replaceFirst("::.*", "");
    List<String> roles = rolesOf(type);
    boolean inCrates =
        crate.isEmpty()
            || ((withCrates.isEmpty() || isAmong(crate, withCrates))
                && !isAmong(crate, withoutCrates));
    boolean inRoles =
        (withRoles.isEmpty() || !Collections.disjoint(roles, withRoles))
            && Collections.disjoint(roles, withoutRoles);
    if (!inCrates || !inRoles || schemas.containsKey(path)) {
      return;
    }
    Map<String, @Nullable Object> schema =
        Replies.object("shortPath", QUALIFIER.matcher(path).replaceAll(""), "typePath", path);
    if (!module.isEmpty()) {
      schema.put("modulePath", module);
      schema.put("crateName", crate);
    }
    if (!roles.isEmpty()) {
      schema.put("reflectTypes", roles);
    }
    if (roles.contains("Component") && wire.version().minor() >= 19) {
      schema.put("componentInfo", componentInfo(type.key().rawType()));
    }
    new TypeSchemas(wire, schema).describe(type, path);
    schemas.put(path, schema);
  }

  /** A Java type's package stands for both its module and its crate. */
  private static String moduleOf(ReflectType<?> type, String path) {
    String name = path.replaceFirst("[<(].*", "");
    if (name.contains("::")) {
      return name.substring(0, name.lastIndexOf("::"));
    }
    return name.contains(".") ? type.packageName() : "";
  }

  private static boolean isAmong(String crate, List<String> crates) {
    return crates.stream()
        .anyMatch(each ->
            crate.startsWith(each)
                && (crate.length() == each.length() || crate.charAt(each.length()) == '.'));
  }

  private List<String> rolesOf(ReflectType<?> type) {
    int minor = wire.version().minor();
    boolean plain = type.kind() != Kind.OPTIONAL;
    boolean travels =
        RemoteSerialDoor.reachable(type, part -> !has(part, SerialForm.class)).stream()
            .allMatch(this::travels);
    Map<String, Boolean> roles = new LinkedHashMap<>();
    roles.put("Component", has(type, ReflectComponent.class));
    roles.put("Resource", has(type, ReflectResource.class));
    roles.put("Default", hasDefault(type));
    roles.put("Serialize", travels);
    roles.put("Deserialize", travels);
    roles.put("Asset", minor >= 17 && plain && assets.contains(type.key().rawType()));
    roles.put("AssetHandle", minor >= 17 && isHandle(type));
    roles.put(
        "Event", minor >= 18 && plain && GeneratedTypes.has(Facet.EVENT, type.key().rawType()));
    return roles.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).toList();
  }

  private boolean travels(ReflectType<?> part) {
    Class<?> raw = part.key().rawType();
    return part.kind() != Kind.OPAQUE
        || raw == Entity.class
        || BuiltInTypes.find(raw) != null
        || has(part, SerialForm.class);
  }

  private boolean hasDefault(ReflectType<?> type) {
    try {
      return has(type, ReflectDefault.class);
    } catch (RuntimeException refusesZeros) {
      return false;
    }
  }

  private boolean has(ReflectType<?> type, Class<?> data) {
    return registry.data(type, data).isPresent();
  }

  private static boolean isHandle(ReflectType<?> type) {
    return type.kind() == Kind.OPAQUE && type.key().rawType() == Handle.class;
  }

  private Object componentInfo(Class<?> component) {
    ComponentType<?> type = RemoteDoor.of(wire.world()).typeOf(component);
    Map<String, @Nullable Object> info =
        Replies.object(
            "mutable",
            !type.isImmutable(),
            "storageType",
            type.storage() == Storage.SPARSE_SET ? "SparseSet" : "Table",
            "isSendAndSync",
            true);
    List<String> required =
        RemoteDoor.of(wire.world()).requiredBy(component).stream().map(wire::pathOf).toList();
    if (!required.isEmpty()) {
      info.put("requiredComponentTypes", required);
    }
    Object side = GeneratedTypes.companion(Facet.RELATIONSHIP, component);
    if (side != null) {
      info.put(
          "relationshipKind",
          side instanceof RelationshipType<?> ? "Relationship" : "RelationshipTarget");
    }
    return info;
  }
}
