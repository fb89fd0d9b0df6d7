package dev.covey.serial.internal.door.scene;

import dev.covey.serial.internal.codec.Codec;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.door.data.UntypedWriter;
import dev.covey.serial.internal.token.DocumentSource;
import dev.covey.serial.internal.value.Sink;
import org.jspecify.annotations.Nullable;

/** Reads and writes one type's values among untyped data. It is for one thread. */
public final class ValueCodec {

  private final Codec codec;

  ValueCodec(Codec codec) {
    this.codec = codec;
  }

  /** The depth is 0 for a whole value, and 1 for a field of one. */
  public @Nullable Object read(UntypedReader in, int depth) {
    return codec.read(DocumentSource.behind(in), depth);
  }

  public void write(@Nullable Object value, UntypedWriter out, int depth) {

    codec.write(value, sinkBehind(out), depth);
  }

  /** Whether fields can be left out, which needs them to have names. */
  public boolean hasNamedFields() {
    return codec.hasNamedFields();
  }

  /** Writes a whole value without the fields that it shares with {@code defaults}. */
  public void writeExcept(@Nullable Object defaults, Object value, UntypedWriter out) {

    codec.writeExcept(defaults, value, sinkBehind(out), 0);
  }

  /** Every writer that the door hands out is a sink. */
  static Sink sinkBehind(UntypedWriter out) {
    return (Sink) out;
  }
}
