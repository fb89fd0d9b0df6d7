package dev.covey.serial;

import dev.covey.reflect.TypeRegistry;
import dev.covey.serial.internal.door.data.ByteInput;
import dev.covey.serial.internal.door.data.ByteOutput;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.postcard.PostcardSink;
import dev.covey.serial.internal.postcard.PostcardSource;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * The Postcard 1 wire format. It holds no names, so the reader's type must have the writer's shape.
 * Whole numbers are signed unless their field is {@code @Unsigned}, and an array is a list.
 */
public final class Postcard extends Format<Postcard> {
  /** The format for the types of a registry. */
  public Postcard(TypeRegistry registry) {
    super(Settings.of(registry));
  }

  private Postcard(Settings settings) {
    super(settings);
  }

  @Override
  Postcard with(Settings changed) {
    return new Postcard(changed);
  }

  @Override
  Sink sink(OutputStream out) {
    return new PostcardSink(new ByteOutput(out));
  }

  @Override
  Source source(InputStream in) {
    return new PostcardSource(new ByteInput(in), settings.sizeLimit());
  }
}
