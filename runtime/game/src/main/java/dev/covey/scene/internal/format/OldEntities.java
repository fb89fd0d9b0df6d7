package dev.covey.scene.internal.format;

import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import java.util.List;
import java.util.function.Function;

/** Reads values from Bevy before 0.12, which may spell an entity as (generation, index). */
final class OldEntities {
  private static final int TOKENS = 6;

  private OldEntities() {}

  /** The old form is tried second, since a type of the game's own may have those two fields. */
  static <T> T read(UntypedReader in, Function<UntypedReader, T> reader) {
    Tape value = in.record();
    try {
      return reader.apply(value.source());
    } catch (Problem e) {
      Tape keyed = withKeys(value);
      if (keyed.size() == value.size()) {
        throw e;
      }
      return reader.apply(keyed.source());
    }
  }

  /** In those files an entity's key is its index. */
  private static Tape withKeys(Tape value) {
    Tape keyed = SceneSerialDoor.emptyTape();
    for (int at = 0; at < value.size(); ) {
      if (at + TOKENS <= value.size() && isEntity(value, at)) {
        keyed.write(
            Token.INTEGER, value.text(value.text(at + 1).equals("index") ? at + 2 : at + 4));
        at += TOKENS;
      } else {
        keyed.write(value.token(at), value.text(at));
        at++;
      }
    }
    return keyed;
  }

  private static boolean isEntity(Tape value, int at) {
    return value.token(at) == Token.STRUCT
        && value.token(at + 2) == Token.INTEGER
        && value.token(at + 4) == Token.INTEGER
        && value.token(at + 5) == Token.END
        && List.of(value.text(at + 1), value.text(at + 3))
            .containsAll(List.of("generation", "index"));
  }
}
