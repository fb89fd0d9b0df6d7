package dev.covey.input;

import dev.covey.ecs.ResMut;
import java.util.EnumMap;
import java.util.Map;

/** Keeps the physical and the logical keys in step. */
final class KeyboardDriver {
  private final ResMut<ButtonInput<KeyCode>> codes;
  private final ResMut<ButtonInput<Key>> keys;
  // A key that went down as "A" may come up as "a", so its first meaning is remembered.
  private final Map<KeyCode, Key> meanings = new EnumMap<>(KeyCode.class);

  KeyboardDriver(ResMut<ButtonInput<KeyCode>> codes, ResMut<ButtonInput<Key>> keys) {
    this.codes = codes;
    this.keys = keys;
  }

  void apply(KeyboardInput input) {
    if (!input.pressed()) {
      codes.get().release(input.code());
      Key meaning = meanings.remove(input.code());
      releaseUnlessHeld(meaning == null ? input.key() : meaning);
    } else if (!input.repeat()) {
      codes.get().press(input.code());
      keys.get().press(input.key());
      Key earlier = meanings.put(input.code(), input.key());
      if (earlier != null) {
        releaseUnlessHeld(earlier);
      }
    }
  }

  void releaseAll() {
    codes.get().releaseAll();
    keys.get().releaseAll();
    meanings.clear();
  }

  private void releaseUnlessHeld(Key key) {
    if (!meanings.containsValue(key)) {
      keys.get().release(key);
    }
  }
}
