package dev.covey.serial;

import dev.covey.reflect.TypeRegistry;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.json.JsonSink;
import dev.covey.serial.internal.json.JsonTokenReader;
import dev.covey.serial.internal.token.DocumentSource;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * JSON, in the shapes of the Bevy Remote Protocol. As there, a number that is not finite is written
 * as null, and a map's keys must be strings, numbers or constants.
 */
public final class Json extends TextFormat<Json> {
  /** The format for the types of a registry. */
  public Json(TypeRegistry registry) {
    super(Settings.of(registry));
  }

  private Json(Settings settings) {
    super(settings);
  }

  @Override
  Json with(Settings changed) {
    return new Json(changed);
  }

  @Override
  Sink sink(OutputStream out) {
    return new JsonSink(JsonTokenReader.generator(out), false);
  }

  @Override
  Source source(InputStream in) {
    return new DocumentSource(JsonTokenReader.of(in).takingNullForNaN());
  }
}
