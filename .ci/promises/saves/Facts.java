package saves;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.covey.ecs.Entity;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.World;
import dev.covey.reflect.ReflectType;
import dev.covey.scene.SceneInstance;
import dev.covey.serial.Json;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A spawned scene as one line for each number, text or flag in it. A later release may add fields,
 * components and defaults, and so lines; it may lose none.
 */
final class Facts {
  private Facts() {}

  static Set<String> of(World world, SceneInstance scene) throws IOException {
    Set<String> facts = new TreeSet<>();
    Json json = new Json(world.typeRegistry());
    for (Map.Entry<Long, Entity> entity : scene.toMap().entrySet()) {
      for (ReflectComponent component : ReflectComponent.allOn(world, entity.getValue())) {
        String owner = entity.getKey() + " " + component.type().typePath();
        facts.add(owner);
        String text = toText(json, component.type(), component.get(world, entity.getValue()));
        try (JsonParser parser = new JsonFactory().createParser(text)) {
          for (JsonToken token; (token = parser.nextToken()) != null; ) {
            if (token.isScalarValue()) {
              String value = parser.getText().replace("\n", "\\n");
              facts.add(owner + parser.getParsingContext().pathAsPointer() + " = " + value);
            }
          }
        }
      }
    }
    return facts;
  }

  @SuppressWarnings("unchecked") // The value is that of the component whose type this is.
  private static <T> String toText(Json json, ReflectType<T> type, Object value) {
    return json.toText(type, (T) value);
  }
}
