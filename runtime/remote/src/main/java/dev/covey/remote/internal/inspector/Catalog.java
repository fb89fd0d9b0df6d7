package dev.covey.remote.internal.inspector;

import dev.covey.ecs.Children;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.ReflectResource;
import dev.covey.ecs.World;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.ecs.spi.RelationshipTargetType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import dev.covey.remote.internal.wire.Wire;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The component and resource types that the page can list and offer. */
final class Catalog {
  private Catalog() {}

  static Map<String, Object> of(Wire wire) {
    World world = wire.world();
    TypeRegistry registry = world.typeRegistry();
    List<Map<String, Object>> components = new ArrayList<>();
    for (ReflectType<?> type : registry.typesWith(ReflectComponent.class)) {
      boolean addable = type.supportsFromReflect() && !isKeptByWorld(type);
      components.add(entry(wire.pathOf(type), type.shortPath(), addable));
    }
    List<Map<String, Object>> resources = new ArrayList<>();
    Set<TypeKey<?>> unlisted = new LinkedHashSet<>(world.resourceTypes());
    for (ReflectType<?> type : registry.typesWith(ReflectResource.class)) {
      Map<String, Object> entry =
          entry(wire.pathOf(type), type.shortPath(), type.supportsFromReflect());
      entry.put("reflected", true);
      entry.put("present", unlisted.remove(type.key()));
      resources.add(entry);
    }
    sortByName(components);
    sortByName(resources);
    for (TypeKey<?> type : unlisted) {
      Map<String, Object> entry = entry(type.toString(), type.rawType().getSimpleName(), false);
      entry.put("reflected", false);
      entry.put("present", true);
      resources.add(entry);
    }
    return Map.of("components", components, "resources", resources);
  }

  /** Whether the type is a component that a system works out from others. */
  static boolean isComputed(ReflectType<?> type) {
    return GeneratedTypes.companion(Facet.COMPONENT, type.key().rawType())
            instanceof ComponentType<?> component
        && component.isComputed();
  }

  /** Whether only the world may write the component, as with {@link Children}. */
  static boolean isKeptByWorld(ReflectType<?> type) {
    return GeneratedTypes.companion(Facet.RELATIONSHIP, type.key().rawType())
        instanceof RelationshipTargetType;
  }

  private static Map<String, Object> entry(String path, String name, boolean addable) {
    return new TreeMap<>(Map.of("type", path, "name", name, "addable", addable));
  }

  private static void sortByName(List<Map<String, Object>> entries) {
    entries.sort(Comparator.comparing(entry -> String.valueOf(entry.get("name"))));
  }
}
