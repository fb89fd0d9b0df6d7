package dev.covey.scene.internal.format;

import dev.covey.reflect.ReflectType;
import dev.covey.serial.SerialForm;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import dev.covey.serial.internal.door.scene.TypedValues;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the shared values of format 2. While types are as they were, each is built once. Otherwise
 * its tokens replace each mark, so that migrations and unknown types see whole values.
 */
final class SharedValueReader {
  private final TypedValues plain;
  private final TypedValues marked;
  private final Map<String, Tape> byMark = new HashMap<>();
  private final Set<String> paths = new HashSet<>();
  private long room;

  SharedValueReader(TypedValues plain, History history) {
    this.plain = plain;
    this.marked =
        SceneSerialDoor.values(
            plain
                .settings()
                .withForms((type, _) -> paths.contains(type.typePath()) ? resolving(type) : null),
            history);
    // A token takes far more memory than a byte of input.
    this.room = plain.settings().sizeLimit() / 16;
  }

  void read(UntypedReader in) {
    for (in.beginSequence(); in.hasItem(); ) {
      Tape value = null;
      for (in.beginMap(); in.hasEntry(); ) {
        NamedValue field = NamedValue.next(in);
        switch (field.name()) {
          case "of" -> paths.add(field.value().string());
          case "value" -> value = field.value().recordToKeep();
          default -> throw in.unknown("field", field.name(), List.of("of", "value"));
        }
      }
      if (value == null) {
        throw in.lateProblem("a shared value needs the field value", null);
      }
      byMark.put(SharedValueWriter.MARK + byMark.size(), value);
    }
  }

  /** The value with its marks resolved, or null if it must be {@link #expanded} first. */
  @Nullable Object resolved(ReflectType<?> type, Tape value) {
    try {
      return marked.readRoot(type, value.source());
    } catch (Problem changedOrBad) {
      return null;
    }
  }

  Tape expanded(Tape value) {
    if (IntStream.range(0, value.size()).noneMatch(at -> byMark.containsKey(value.text(at)))) {
      return value;
    }
    Tape whole = SceneSerialDoor.emptyTape();
    value.copyTo((token, text) -> {
      Tape shared = token == Token.STRING ? byMark.get(text) : null;
      if (shared == null) {
        whole.write(token, text);
        return;
      }
      room -= shared.size();
      if (room < 0) {
        throw new Problem(
            "the shared values are too large to give each entity its own. Raise the limit with withSizeLimit().");
      }
      shared.copyTo(whole);
    });
    return whole;
  }

  private SerialForm resolving(ReflectType<?> type) {
    Map<String, Object> built = new HashMap<>();
    return SerialForm.ofText(
        (Object value) -> "",
        mark ->
            built.computeIfAbsent(
                mark,
                _ -> {
                  Tape value = byMark.get(mark);
                  if (value == null) {
                    throw new Problem("there is no such shared value");
                  }
                  return plain.readRoot(type, value.source());
                }));
  }
}
