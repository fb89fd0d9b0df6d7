package dev.covey.scene.internal.model;

import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.ecs.spi.RelationshipTargetType;
import dev.covey.ecs.spi.RelationshipType;
import dev.covey.serial.internal.door.data.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The relationships in a scene. Sources join their target in the order of their keys, so a scene
 * keeps a target's list only where it has another order.
 */
public final class Links {
  private static final int SHOWN = 20;

  private Links() {}

  /** The components without needless lists, sorted by path. Throws if a forbidden loop is there. */
  public static List<KnownRows<?>> checked(List<KnownRows<?>> components, KeyIndex index) {
    return components.stream()
        .<KnownRows<?>>map(each -> checked(each, index))
        .filter(each -> each.rows().size() > 0)
        .sorted(Comparator.comparing(each -> each.type().typePath()))
        .toList();
  }

  private static <T> KnownRows<T> checked(KnownRows<T> component, KeyIndex index) {
    RelationshipType<T> pointer = component.pointer();
    if (pointer != null) {
      refuseLoops(component, pointer, index);
    }
    RelationshipTargetType<T> list = component.list();
    return list == null
        ? component
        : component.copy(
            key -> key,
            row -> !ascends(list.sourcesAt(component.rows().values, row), Entity::bits));
  }

  public static boolean ascends(List<Entity> entities, ToLongFunction<Entity> key) {
    return IntStream.range(1, entities.size())
        .allMatch(i ->
            Long.compareUnsigned(
                    key.applyAsLong(entities.get(i - 1)), key.applyAsLong(entities.get(i)))
                < 0);
  }

  /** For each entity, the number of the one that it points at, or -1. */
  public static <T> int[] targets(
      KnownRows<T> component, RelationshipType<T> pointer, KeyIndex index) {
    int[] targets = new int[index.order().length];
    Arrays.fill(targets, -1);
    for (int i = 0; i < component.rows().size(); i++) {
      targets[component.rows().owners()[i]] =
          index.numberOf(pointer.targetAt(component.rows().values, i));
    }
    return targets;
  }

  private static <T> void refuseLoops(
      KnownRows<T> component, RelationshipType<T> pointer, KeyIndex index) {
    int[] targets = targets(component, pointer, index);
    int[] walkPlusOne = new int[targets.length];
    for (int start = 0; start < targets.length; start++) {
      int at = start;
      while (at >= 0 && walkPlusOne[at] == 0) {
        walkPlusOne[at] = start + 1;
        at = targets[at];
      }
      if (at >= 0
          && walkPlusOne[at] == start + 1
          && !(targets[at] == at ? pointer.allowsSelf() : pointer.allowsLoops())) {
        throw new Problem(
            component.type().shortPath()
                + " leads in a loop: "
                + describe(at, targets, index)
                + ". Remove one of these links.");
      }
    }
  }

  /** Throws if these links, from source to target, would make a forbidden loop in the world. */
  public static <T> void refuseLoopsIn(World world, KnownRows<T> component, Map<Long, Long> links) {
    RelationshipType<T> pointer = Objects.requireNonNull(component.pointer());
    Class<T> type = component.rows().type.javaClass();
    ComponentRows<T> present = ComponentRows.of(type);
    Map<Long, Long> walkOf = new HashMap<>();
    for (long start : links.keySet()) {
      for (long at = start; walkOf.putIfAbsent(at, start) == null; ) {
        Entity entity = Entity.fromBits(at);
        Long next = links.get(at);
        if (next == null) {
          if (!world.isAlive(entity) || !world.has(entity, type)) {
            break;
          }
          present.add(present.size(), world.get(entity, type));
          next = pointer.targetAt(present.values, present.size() - 1);
        }
        if (Objects.equals(walkOf.get(next), start)
            && !(next == at ? pointer.allowsSelf() : pointer.allowsLoops())) {
          throw new IllegalArgumentException(
              "With the entities given for its keys, the scene's "
                  + component.type().shortPath()
                  + " leads in a loop through "
                  + entity
                  + ". Nothing was spawned. Give other entities, or remove a link first.");
        }
        at = next;
      }
    }
  }

  private static String describe(int start, int[] targets, KeyIndex index) {
    List<String> keys = new ArrayList<>();
    for (int at = start; keys.size() < SHOWN && (keys.isEmpty() || at != start); at = targets[at]) {
      keys.add(Long.toUnsignedString(index.key(at)));
    }
    keys.add(keys.size() < SHOWN ? keys.get(0) : "...");
    return String.join(" -> ", keys);
  }
}
