package dev.covey.serial.internal.door.scene;

import dev.covey.reflect.ReflectType;
import dev.covey.serial.internal.codec.CodecCache;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.door.data.UntypedWriter;
import dev.covey.serial.internal.token.DocumentSource;
import org.jspecify.annotations.Nullable;

/** The typed values of one scene, as it is read or written. It is for one thread. */
public final class TypedValues {
  private final CodecCache codecs;

  TypedValues(CodecCache codecs) {
    this.codecs = codecs;
  }

  public Settings settings() {
    return codecs.settings();
  }

  /** The codec of a type, to be kept for all its rows. */
  public ValueCodec of(ReflectType<?> type) {
    return new ValueCodec(codecs.of(type));
  }

  /** Reads one value. The path of a problem starts with the type's name. */
  public <T> T readRoot(ReflectType<T> type, UntypedReader in) {
    return codecs.readRoot(type, DocumentSource.behind(in));
  }

  /** Writes one value. The path of a problem starts with the type's name. */
  public void writeRoot(ReflectType<?> type, @Nullable Object value, UntypedWriter out) {
    codecs.writeRoot(type, value, ValueCodec.sinkBehind(out));
  }
}
