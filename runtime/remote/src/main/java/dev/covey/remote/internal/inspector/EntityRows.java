package dev.covey.remote.internal.inspector;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Children;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.remote.internal.wire.Wire;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the page shows of an entity in one line. */
final class EntityRows {
  private static final int LONGEST_NAME = 200;
  private static final int COMPONENTS_IN_SUMMARY = 3;
  private static final Pattern ID = Pattern.compile("(\\d{1,9})v(\\d{1,10})");

  private final Wire wire;
  private final World world;

  EntityRows(Wire wire) {
    this.wire = wire;
    this.world = wire.world();
  }

  /** The row of the entity with the number {@code entity}, or the {@code id} that people see. */
  Map<String, Object> lookUp(Arguments given) {
    if (!given.has("id")) {
      return rowOf(wire.entity(given.required("entity")));
    }
    Entity entity = withId(given.text("id"));
    if (entity == null) {
      throw Arguments.refusal("Give an entity's id as the tree shows it, such as 3v0.");
    }
    return rowOf(entity);
  }

  @Nullable Entity withId(String id) {
    Matcher parts = ID.matcher(id);
    if (!parts.matches()) {
      return null;
    }
    long firstGeneration = wire.numberOf(Entity.fromBits(0)).longValue() >>> 32;
    long generation = Long.parseLong(parts.group(2)) - firstGeneration;
    return generation >>> 32 == 0
        ? Entity.fromBits(generation << 32 | Long.parseLong(parts.group(1)))
        : null;
  }

  Map<String, Object> rowOf(Entity entity) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("entity", wire.numberOf(entity));
    row.put("id", wire.label(entity));
    row.put("alive", world.isAlive(entity));
    if (!world.isAlive(entity)) {
      return row;
    }
    String name = nameOf(entity);
    row.put("name", name);
    if (name.isEmpty()) {
      row.put("summary", summaryOf(entity));
    }
    row.put("children", childrenOf(entity).size());
    row.put("disabled", world.has(entity, Disabled.class));
    Entity parent = parentOf(entity);
    if (parent != null) {
      row.put("parent", wire.numberOf(parent));
    }
    return row;
  }

  /** The start of the entity's name, or the empty string. */
  String nameOf(Entity entity) {
    String name = world.has(entity, Name.class) ? world.get(entity, Name.class).value() : "";
    return name.length() <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(LONGEST_NAME, -1)) + "…";
  }

  @Nullable Entity parentOf(Entity entity) {
    return world.has(entity, ChildOf.class) ? world.get(entity, ChildOf.class).parent() : null;
  }

  List<Entity> childrenOf(Entity entity) {
    return world.has(entity, Children.class)
        ? world.get(entity, Children.class).entities()
        : List.of();
  }

  private String summaryOf(Entity entity) {
    return world.componentTypes(entity).stream()
        .filter(type -> type != ChildOf.class && type != Children.class)
        .limit(COMPONENTS_IN_SUMMARY)
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", "));
  }
}
