package dev.covey.scene.internal;

import dev.covey.annotation.Component;
import dev.covey.annotation.Resource;
import dev.covey.ecs.internal.door.SharedTypes;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Tape;
import java.util.Map;
import java.util.TreeMap;

/**
 * Carries values of unknown types through a world, by path, so that the next save has them. An
 * entity holds its own, and the world those of resources.
 */
@Component
@Resource
public record UnknownData(Map<String, Tape> values, Map<String, History.Entry> types) {
  static {
    SharedTypes.add(UnknownData.class, UnknownData::text);
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    new TreeMap<>(values)
        .forEach((path, value) -> {
          text.append(path);
          value.copyTo((_, word) -> text.append(' ').append(word));
        });
    return text.toString();
  }
}
