package dev.covey.serial.internal.door.scene;

import com.fasterxml.jackson.core.PrettyPrinter;
import dev.covey.reflect.Primitive;
import dev.covey.serial.internal.binary.BinaryTokenReader;
import dev.covey.serial.internal.binary.BinaryTokenWriter;
import dev.covey.serial.internal.codec.CodecCache;
import dev.covey.serial.internal.door.data.ByteInput;
import dev.covey.serial.internal.door.data.ByteOutput;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.TokenWriter;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.door.data.UntypedWriter;
import dev.covey.serial.internal.json.JsonSink;
import dev.covey.serial.internal.json.JsonTokenReader;
import dev.covey.serial.internal.ron.RonLexer;
import dev.covey.serial.internal.ron.RonSink;
import dev.covey.serial.internal.ron.RonTokenReader;
import dev.covey.serial.internal.ron.RonTokenWriter;
import dev.covey.serial.internal.token.DocumentSource;
import dev.covey.serial.internal.token.RecordedTape;
import dev.covey.serial.internal.value.Numbers;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the readers, writers and codecs that scenes use, and hides which classes they are. */
public final class SceneSerialDoor {
  /** Starts the name of a field whose value is a string of RON, because JSON cannot hold it. */
  public static final String RON_PREFIX = JsonSink.RON_PREFIX;

  private SceneSerialDoor() {}

  /** With a history, data of earlier versions of the types can be read. */
  public static TypedValues values(Settings settings, @Nullable History history) {
    CodecCache.Purpose purpose =
        settings.usesOwnNames() ? CodecCache.Purpose.SCENE : CodecCache.Purpose.EXCHANGE;
    return new TypedValues(new CodecCache(settings, history, purpose));
  }

  /** Reads JSON if the text starts with a brace, and otherwise RON. */
  public static UntypedReader textReader(byte[] text) {
    boolean json = RonLexer.firstCharacter(new ByteArrayInputStream(text)) == '{';
    InputStream in = new ByteArrayInputStream(text);
    return new DocumentSource(json ? JsonTokenReader.of(in) : new RonTokenReader(in));
  }

  /** The first value in a text of RON. */
  public static Tape recordRon(byte[] text) {
    return RecordedTape.of(new RonTokenReader(new ByteArrayInputStream(text)));
  }

  /** Each call of the result starts the value at the input's position. */
  public static Supplier<UntypedReader> binaryReader(ByteInput in) {
    return new BinaryTokenReader(in)::nextValue;
  }

  public static Tape emptyTape() {
    return new RecordedTape();
  }

  /** Prints RON. Groups in the first {@code alwaysBroken} levels get a line for each item. */
  public static TokenWriter ronTokens(OutputStream out, int alwaysBroken) {
    return new RonTokenWriter(out, alwaysBroken);
  }

  /** Writes what {@link #binaryReader} reads. */
  public static TokenWriter binaryTokens(ByteOutput out) {
    return new BinaryTokenWriter(out);
  }

  /** Gives values RON's shapes, without the parentheses that a reader does not need. */
  public static UntypedWriter compactWriter(TokenWriter out) {
    return new RonSink(out, true);
  }

  /** Gives values RON's shapes, exactly as Bevy does. */
  public static UntypedWriter bevyWriter(TokenWriter out) {
    return new RonSink(out, false);
  }

  /** Writes JSON that loses nothing: not compound keys, nor numbers that are not finite. */
  public static UntypedWriter jsonWriter(OutputStream out, PrettyPrinter layout) {
    return new JsonSink(JsonTokenReader.generator(out).setPrettyPrinter(layout), true);
  }

  /** Writes nothing, which shows whether a value can be written. */
  public static UntypedWriter discardingWriter() {
    return compactWriter((token, text) -> {});
  }

  /** Writes a primitive as one token. */
  public static void writePrimitive(
      Primitive primitive, boolean unsigned, long bits, TokenWriter out) {
    out.write(Numbers.tokenOf(primitive), Numbers.text(primitive, unsigned, bits));
  }

  public static int bytesOf(Primitive primitive) {
    return Numbers.bytesOf(primitive);
  }

  /** Whether every format can spell this as a field's name. */
  public static boolean canName(String text) {
    return RonTokenWriter.canName(text);
  }
}
