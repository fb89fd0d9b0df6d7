package dev.covey.serial;

import dev.covey.reflect.TypeRegistry;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.ron.RonSink;
import dev.covey.serial.internal.ron.RonTokenReader;
import dev.covey.serial.internal.ron.RonTokenWriter;
import dev.covey.serial.internal.token.DocumentSource;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.io.InputStream;
import java.io.OutputStream;

/** Rusty Object Notation, in the shapes that Bevy writes. */
public final class Ron extends TextFormat<Ron> {
  /** The format for the types of a registry. */
  public Ron(TypeRegistry registry) {
    super(Settings.of(registry));
  }

  private Ron(Settings settings) {
    super(settings);
  }

  @Override
  Ron with(Settings changed) {
    return new Ron(changed);
  }

  @Override
  Sink sink(OutputStream out) {
    return new RonSink(new RonTokenWriter(out), false);
  }

  @Override
  Source source(InputStream in) {
    return new DocumentSource(new RonTokenReader(in));
  }
}
