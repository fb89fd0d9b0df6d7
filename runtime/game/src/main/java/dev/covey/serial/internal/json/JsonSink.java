package dev.covey.serial.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.spi.Bits;
import dev.covey.serial.internal.door.data.FieldName;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.UntypedWriter;
import dev.covey.serial.internal.ron.RonTokenWriter;
import dev.covey.serial.internal.token.TokenText;
import dev.covey.serial.internal.value.Numbers;
import dev.covey.serial.internal.value.Shape;
import dev.covey.serial.internal.value.Sink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Gives values the shapes that they have in JSON. */
public final class JsonSink implements Sink, UntypedWriter {
  /** Starts the name of a field whose value is a string of RON, because JSON cannot hold it. */
  public static final String RON_PREFIX = "ron:";

  private interface Output {
    void to(JsonGenerator out) throws IOException;
  }

  private final JsonGenerator out;
  private final boolean lossless;
  private final char[] digits = new char[PlainFloats.LONGEST];
  private boolean inKey;
  private boolean refusesLoss;
  private boolean lost;

  /** Whether the next token is the whole content of an optional that is present. */
  private boolean inSome;

  /** A lossless sink spells out numbers that are not finite, and lists compound keys as pairs. */
  public JsonSink(JsonGenerator out, boolean lossless) {
    this.out = out;
    this.lossless = lossless;
    this.refusesLoss = lossless;
  }

  /** Makes a null that would be read as another value a {@link Problem}. */
  public JsonSink refusingLoss() {
    refusesLoss = true;
    return this;
  }

  /** Whether a null was written that will be read as another value. */
  public boolean hasLost() {
    return lost;
  }

  @Override
  public void bits(Primitive primitive, boolean unsigned, long bits) {
    boolean wasInSome = inSome;
    inSome = false;
    try {
      if (inKey || primitive == Primitive.CHAR) {
        string(Numbers.text(primitive, unsigned, bits));
      } else if (primitive == Primitive.FLOAT && Float.isFinite(Bits.toFloat(bits))) {
        writeFloat(Bits.toFloat(bits));
      } else if (primitive == Primitive.DOUBLE && Double.isFinite(Bits.toDouble(bits))) {
        out.writeNumber(Bits.toDouble(bits));
      } else if (primitive == Primitive.FLOAT || primitive == Primitive.DOUBLE) {
        String text = Numbers.text(primitive, false, bits);
        if (!lossless && (wasInSome || !text.equals("NaN"))) {
          lose(
              "JSON has only null for "
                  + text
                  + ", which loads as "
                  + (wasInSome ? "empty" : "NaN")
                  + ". Use a finite number, or RON.");
        }
        out.writeString(lossless ? text : null);
      } else if (primitive == Primitive.BOOLEAN) {
        out.writeBoolean(bits != 0);
      } else if (unsigned && bits < 0) {
        out.writeNumber(Numbers.text(primitive, true, bits));
      } else {
        out.writeNumber(bits);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void string(String text) {
    inSome = false;
    try {
      if (inKey) {
        inKey = false;
        out.writeFieldName(readableKey(text));
      } else {
        out.writeString(text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void none() {
    if (inSome) {
      lose(
          "JSON has only null for an optional that holds an empty one, which loads as empty. Put the inner one in a record, or use RON.");
    }
    put(JsonGenerator::writeNull);
  }

  @Override
  public boolean writesNoneForNaN() {
    return !lossless;
  }

  @Override
  public void beginSome() {
    inSome = true;
  }

  @Override
  public void beginFields(Shape shape) {
    if (shape.isUnitVariant()) {
      string(shape.name.name());
      return;
    }
    if (shape.variant >= 0) {
      beginObject();
      name(shape.name);
    }
    if (shape.style == Shape.Style.NAMED) {
      beginObject();
    } else if (shape.style != Shape.Style.NEWTYPE) {
      beginSequence(0);
    }
  }

  @Override
  public void field(Shape shape, int position) {
    if (shape.style == Shape.Style.NAMED) {
      name(shape.keys[position]);
    }
  }

  @Override
  public void endFields(Shape shape) {
    if (shape.isUnitVariant()) {
      return;
    }
    if (shape.style == Shape.Style.NAMED) {
      endObject();
    } else if (shape.style != Shape.Style.NEWTYPE) {
      endSequence();
    }
    if (shape.variant >= 0) {
      endObject();
    }
  }

  @Override
  public void beginSequence(int size) {
    put(JsonGenerator::writeStartArray);
  }

  @Override
  public void endSequence() {
    put(JsonGenerator::writeEndArray);
  }

  @Override
  public void beginMap(int size, boolean plainKeys) {
    if (plainKeys || (size == 0 && !lossless)) {
      beginObject();
    } else if (lossless) {
      beginSequence(size);
    } else {
      throw new Problem(
          "JSON's keys are strings, and this map's are compound. Give the key type a SerialForm.");
    }
  }

  @Override
  public void beginEntry(boolean plainKeys) {
    inKey = plainKeys;
    if (!plainKeys) {
      beginSequence(2);
    }
  }

  @Override
  public void endEntry(boolean plainKeys) {
    if (!plainKeys) {
      endSequence();
    }
  }

  @Override
  public void endMap(boolean plainKeys) {
    put(plainKeys || !lossless ? JsonGenerator::writeEndObject : JsonGenerator::writeEndArray);
  }

  @Override
  public void beginObject() {
    put(JsonGenerator::writeStartObject);
  }

  @Override
  public void name(FieldName name) {
    try {
      out.writeFieldName(name.json());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void endObject() {
    put(JsonGenerator::writeEndObject);
  }

  @Override
  public void untyped(String name, Tape value) {
    if (IntStream.range(0, value.size()).allMatch(i -> isJson(value, i))) {
      name(new FieldName(name));
      copy(value);
      return;
    }
    name(new FieldName(RON_PREFIX + name));
    byte[] ron =
        Problem.inMemory(bytes -> {
          RonTokenWriter printer = new RonTokenWriter(bytes);
          value.copyTo(printer);
          printer.finish();
        });
    string(new String(ron, StandardCharsets.UTF_8));
  }

  /** Writes data that was read from JSON. */
  void copy(Tape json) {
    json.copyTo((token, text) -> put(generator -> write(token, text)));
  }

  @Override
  public void finish() {
    put(JsonGenerator::close);
  }

  /** The remote protocol prints a float as a double; a scene takes the shorter text. */
  private void writeFloat(float value) throws IOException {
    int start = lossless ? PlainFloats.write(value, digits) : -1;
    if (start >= 0) {
      out.writeNumber(digits, start, digits.length - start);
    } else if (lossless) {
      out.writeNumber(value);
    } else {
      out.writeNumber((double) value);
    }
  }

  private static boolean isJson(Tape tape, int index) {
    String text = tape.text(index);
    return switch (tape.token(index)) {
      case END, BOOLEAN, INTEGER, STRING, NONE, LIST, FIELD -> true;
      case FLOAT -> !TokenText.isNotFinite(text);
      case STRUCT -> text.isEmpty();
      case TUPLE -> text.isEmpty() && tape.token(index + 1) == Token.END;
      case CHARACTER, BYTES, NAME, MAP, EOF -> false;
    };
  }

  private void write(Token token, String text) throws IOException {
    switch (token) {
      case STRUCT, TUPLE -> beginObject();
      case LIST -> beginSequence(0);
      case END ->
          put(
              out.getOutputContext().inObject()
                  ? JsonGenerator::writeEndObject
                  : JsonGenerator::writeEndArray);
      case FIELD -> out.writeFieldName(readableKey(text));
      case STRING -> string(text);
      case NONE -> none();
      default -> out.writeRawValue(text);
    }
  }

  private void lose(String problem) {
    if (refusesLoss) {
      throw new Problem(problem);
    }
    lost = true;
  }

  private void put(Output output) {
    inSome = false;
    try {
      output.to(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The parser takes half a surrogate pair in a value, but not in a key. */
  private static String readableKey(String key) {
    if (TokenText.hasLoneSurrogate(key)) {
      throw new Problem(
          "a JSON key cannot hold half a surrogate pair. Correct the key, or use RON.");
    }
    return key;
  }
}
