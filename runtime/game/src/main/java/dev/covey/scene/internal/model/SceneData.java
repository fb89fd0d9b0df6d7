package dev.covey.scene.internal.model;

import dev.covey.reflect.ReflectType;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Tape;
import java.util.List;
import java.util.Map;

/**
 * What a scene holds. Entities are numbered by their place in {@code keys}.
 *
 * @param foreignTypes what files said of types that are not known, by path
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the keys must not be boxed.
public record SceneData(
    long[] keys,
    KeyIndex index,
    List<KnownRows<?>> known,
    List<UnknownRows> unknown,
    Map<ReflectType<?>, Object> resources,
    Map<String, Tape> unknownResources,
    Map<String, History.Entry> foreignTypes) {
  /** The components that Covey's own formats store. */
  public List<KnownRows<?>> saved() {
    return known.stream().filter(each -> !each.rows().type.isComputed()).toList();
  }
}
