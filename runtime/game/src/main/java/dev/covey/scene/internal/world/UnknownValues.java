package dev.covey.scene.internal.world;

import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.scene.internal.UnknownData;
import dev.covey.scene.internal.model.Omissions;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.model.UnknownRows;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Tape;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Carries the values of unknown types between a scene and a world's {@link UnknownData}. */
public final class UnknownValues {
  private UnknownValues() {}

  /** Adds a column of {@link UnknownData} to a scene's unknown rows and types. */
  public static void gather(
      ComponentRows<?> rows, Map<String, UnknownRows> unknown, Map<String, History.Entry> types) {
    for (int i = 0; i < rows.size(); i++) {
      UnknownData data = (UnknownData) rows.values.get(i);
      int owner = rows.owners()[i];
      data.values()
          .forEach(
              (path, value) -> unknown.computeIfAbsent(path, UnknownRows::new).add(owner, value));
      data.types().forEach(types::putIfAbsent);
    }
  }

  /** Adds the column that carries a scene's unknown components, if it has any. */
  public static void addColumn(SceneData scene, List<ComponentRows<?>> components) {
    Map<Integer, Map<String, Tape>> byOwner = new TreeMap<>();
    for (UnknownRows rows : scene.unknown()) {
      for (int i = 0; i < rows.owners().size(); i++) {
        byOwner
            .computeIfAbsent(rows.owners().get(i), _ -> new TreeMap<>())
            .put(rows.path(), rows.values().get(i));
      }
    }
    if (!byOwner.isEmpty()) {
      ComponentRows<UnknownData> rows = ComponentRows.of(UnknownData.class);
      byOwner.forEach(
          (owner, values) -> rows.add(owner, new UnknownData(values, scene.foreignTypes())));
      components.add(rows);
    }
  }

  /**
   * Reports each unknown type that holds a number which was the key of an entity and is not its id.
   */
  public static void reportStaleKeys(SceneData scene, long[] entities, Omissions omissions) {
    if (scene.unknown().isEmpty() && scene.unknownResources().isEmpty()) {
      return;
    }
    Set<String> stale = new HashSet<>();
    for (int number = 0; number < entities.length; number++) {
      if (entities[number] != scene.keys()[number]) {
        stale.add(Long.toUnsignedString(scene.keys()[number]));
      }
    }
    BiConsumer<String, Tape> check =
        (path, value) -> {
          if (IntStream.range(0, value.size()).anyMatch(at -> stale.contains(value.text(at)))) {
            omissions.add(
                "The unknown type "
                    + Problem.quote(path)
                    + " holds a number that is also an entity's key. If it means that entity, it is now wrong. Register the type to have it remapped.");
          }
        };
    scene.unknownResources().forEach(check);
    scene
        .unknown()
        .forEach(rows -> rows.values().forEach(value -> check.accept(rows.path(), value)));
  }
}
