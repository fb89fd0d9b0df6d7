package dev.covey.scene.internal;

import dev.covey.serial.internal.JsonSink;
import dev.covey.serial.internal.Problem;
import dev.covey.serial.internal.RonReader;
import dev.covey.serial.internal.Tape;
import dev.covey.serial.internal.TokenSource;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;

/** The name of a field of a scene's frame, and where its value is to be read. */
record Field(String name, TokenSource value) {
  /** Reads a name. A value that JSON holds as a string of RON gets a source of its own. */
  static Field next(TokenSource in) {
    String name = in.quickName();
    if (!marksRon(name)) {
      return new Field(name, in);
    }
    Problem place = in.problem("the RON in this string is bad", null);
    byte[] text = in.string().getBytes(StandardCharsets.UTF_8);
    try {
      return new Field(
          name.substring(JsonSink.RON_PREFIX.length()),
          Tape.of(new RonReader(new ByteArrayInputStream(text))).source());
    } catch (Problem e) {
      place.addSuppressed(e);
      throw place;
    }
  }

  static boolean marksRon(String name) {
    return name.startsWith(JsonSink.RON_PREFIX) && !name.startsWith(JsonSink.RON_PREFIX + ":");
  }
}
