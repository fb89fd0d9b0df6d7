package dev.covey.scene.internal.format;

import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import java.nio.charset.StandardCharsets;

/** The name of a field of a scene's frame, and where its value is to be read. */
public record NamedValue(String name, UntypedReader value) {
  /** Reads a name. A value that JSON holds as a string of RON gets a source of its own. */
  public static NamedValue next(UntypedReader in) {
    String name = in.quickName();
    if (!marksRon(name)) {
      return new NamedValue(name, in);
    }
    Problem place = in.problem("the RON in this string is bad", null);
    byte[] text = in.string().getBytes(StandardCharsets.UTF_8);
    try {
      return new NamedValue(
          name.substring(SceneSerialDoor.RON_PREFIX.length()),
          SceneSerialDoor.recordRon(text).source());
    } catch (Problem e) {
      place.addSuppressed(e);
      throw place;
    }
  }

  public static boolean marksRon(String name) {
    return name.startsWith(SceneSerialDoor.RON_PREFIX)
        && !name.startsWith(SceneSerialDoor.RON_PREFIX + ":");
  }
}
