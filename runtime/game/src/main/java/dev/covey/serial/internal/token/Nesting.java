package dev.covey.serial.internal.token;

import dev.covey.serial.internal.door.data.FieldName;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values that have been begun and not ended. Levels are reused, so reading makes none. */
final class Nesting {
  /** How the parts of a value are laid out. */
  enum Mode {
    NAMED,
    POSITIONAL,
    FLATTENED,
    /** One value, with no brackets of its own. */
    BARE,
    EMPTY,
    PAIRS,
    BYTES
  }

  /** One open value, and how much of it has been read. */
  static final class Level {
    Mode mode = Mode.EMPTY;
    int position;
    int closers;
    String bytes = "";

    /** The names to expect, which lets JSON compare bytes and make no string. */
    FieldName[] fields = NO_FIELDS;
  }

  static final FieldName[] NO_FIELDS = {};

  private Level[] levels = {};
  private int depth;

  Level top() {
    return levels[depth - 1];
  }

  @Nullable Level topOrNull() {
    return depth > 0 ? levels[depth - 1] : null;
  }

  Level pop() {
    return levels[--depth];
  }

  Level push(Mode mode) {
    if (depth == levels.length) {
      levels = Arrays.copyOf(levels, depth + 4);
      Arrays.setAll(levels, i -> i < depth ? levels[i] : new Level());
    }
    Level level = levels[depth++];
    level.mode = mode;
    level.position = 0;
    level.closers = 0;
    level.fields = NO_FIELDS;
    return level;
  }
}
