package dev.covey.serial;

import dev.covey.reflect.TypeRegistry;
import dev.covey.serial.internal.RonPrinter;
import dev.covey.serial.internal.RonReader;
import dev.covey.serial.internal.RonSink;
import dev.covey.serial.internal.Settings;
import dev.covey.serial.internal.Sink;
import dev.covey.serial.internal.Source;
import dev.covey.serial.internal.TokenSource;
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
    return new RonSink(new RonPrinter(out), false);
  }

  @Override
  Source source(InputStream in) {
    return new TokenSource(new RonReader(in));
  }
}
