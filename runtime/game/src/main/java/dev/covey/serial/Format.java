package dev.covey.serial;

import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeDataFactory;
import dev.covey.serial.internal.codec.CodecCache;
import dev.covey.serial.internal.door.data.LimitedInput;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A way to store reflected values. It is immutable, and any thread may use it.
 *
 * <p>Bad data, and a value that cannot be stored, give a {@link SerialException}. Streams are read
 * and written as the value is walked, and are left open.
 *
 * @param <F> the format's own class
 */
public abstract sealed class Format<F extends Format<F>> permits TextFormat, Postcard {
  /** How many bytes of input are accepted unless {@link #withSizeLimit} says otherwise. */
  public static final long DEFAULT_SIZE_LIMIT = 512L << 20;

  final Settings settings;

  Format(Settings settings) {
    this.settings = settings;
  }

  abstract F with(Settings changed);

  abstract Sink sink(OutputStream out);

  abstract Source source(InputStream in);

  /** This format with forms that come before the registry's. The factory gives null for none. */
  public final F withForms(TypeDataFactory<SerialForm> forms) {
    return with(settings.withForms(forms));
  }

  /** This format, refusing input of more than this many bytes. */
  public final F withSizeLimit(long bytes) {
    return with(settings.withSizeLimit(bytes));
  }

  /** Writes a value, without its type. */
  public final <T> void write(ReflectType<T> type, @Nullable T value, OutputStream out)
      throws IOException {
    writing(out, sink -> new CodecCache(settings).writeRoot(type, value, sink));
  }

  /** The bytes of a value, without its type. */
  public final <T> byte[] toBytes(ReflectType<T> type, @Nullable T value) {
    return Problem.inMemory(out -> write(type, value, out));
  }

  /** Writes a map of one entry, from the type's path to the value. */
  public final <T> void writeTagged(ReflectType<T> type, T value, OutputStream out)
      throws IOException {
    writing(out, sink -> new CodecCache(settings).writeTagged(type, value, sink));
  }

  /** Reads a value of a known type. The name stands for the stream in errors. */
  public final <T> T read(ReflectType<T> type, InputStream in, String name) throws IOException {
    return reading(in, name, source -> new CodecCache(settings).readRoot(type, source));
  }

  /** Reads a file that holds a value of a known type. */
  public final <T> T read(ReflectType<T> type, Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      checkSize(Files.size(file), file.toString());
      return read(type, in, file.toString());
    }
  }

  /** The value of a known type that these bytes hold. */
  public final <T> T fromBytes(ReflectType<T> type, byte[] bytes) {
    checkSize(bytes.length, "input");
    return Problem.fromMemory(bytes, in -> read(type, in, "input"));
  }

  /** Reads what {@link #writeTagged} wrote. Only a type of the registry can be made. */
  public final Object readTagged(InputStream in, String name) throws IOException {
    return reading(in, name, source -> new CodecCache(settings).readTagged(source));
  }

  /** Reads a list, handing over each item as it comes and keeping none. Returns their number. */
  public final <T> long readEach(
      ReflectType<T> itemType, InputStream in, String name, Consumer<? super T> items)
      throws IOException {
    return reading(
        in,
        name,
        source -> {
          CodecCache codecs = new CodecCache(settings);
          long count = 0;
          source.beginSequence();
          try {
            for (; source.hasItem(); count++) {
              items.accept(codecs.readItem(itemType, source));
            }
          } catch (Problem e) {
            throw e.under("[" + count + "]");
          }
          return count;
        });
  }

  private void checkSize(long bytes, String name) {
    if (bytes > settings.sizeLimit()) {
      throw LimitedInput.tooLarge(settings.sizeLimit()).in(name);
    }
  }

  private void writing(OutputStream out, Consumer<Sink> body) throws IOException {
    Problem.located(
        "output",
        () -> {
          Sink sink = sink(out);
          body.accept(sink);
          sink.finish();
          reportLoss(sink, body);
          return sink;
        });
  }

  /** Tells of what {@code body} wrote to the sink that will not be read as it was. */
  void reportLoss(Sink used, Consumer<Sink> body) {}

  private <R> R reading(InputStream in, String name, Function<Source, R> body) throws IOException {
    return Problem.located(
        name,
        () -> {
          Source source = source(new LimitedInput(in, settings.sizeLimit()));
          R result = body.apply(source);
          source.finish();
          return result;
        });
  }
}
