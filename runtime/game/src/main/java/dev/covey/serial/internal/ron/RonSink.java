package dev.covey.serial.internal.ron;

import dev.covey.reflect.Primitive;
import dev.covey.serial.internal.door.data.FieldName;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.TokenWriter;
import dev.covey.serial.internal.door.data.UntypedWriter;
import dev.covey.serial.internal.value.Numbers;
import dev.covey.serial.internal.value.Shape;
import dev.covey.serial.internal.value.Sink;

/** Gives values the shapes that they have in RON. */
public final class RonSink implements Sink, UntypedWriter {
  private final TokenWriter out;
  private final boolean compact;

  /** A compact sink drops the parentheses that a reader does not need. */
  public RonSink(TokenWriter out, boolean compact) {
    this.out = out;
    this.compact = compact;
  }

  @Override
  public void bits(Primitive primitive, boolean unsigned, long bits) {
    out.write(Numbers.tokenOf(primitive), Numbers.text(primitive, unsigned, bits));
  }

  @Override
  public void string(String text) {
    out.write(Token.STRING, text);
  }

  @Override
  public void none() {
    out.write(Token.NONE, "");
  }

  @Override
  public void beginSome() {
    out.write(Token.TUPLE, "Some");
  }

  @Override
  public void endSome() {
    end();
  }

  @Override
  public void beginFields(Shape shape) {
    String name = shape.variant < 0 ? "" : shape.name.name();
    if (shape.isUnitVariant()) {
      out.write(Token.NAME, name);
    } else if (isDoubled(shape)) {
      out.write(Token.TUPLE, name);
      out.write(Token.STRUCT, "");
    } else if (!isBare(shape)) {
      out.write(shape.style == Shape.Style.NAMED ? Token.STRUCT : Token.TUPLE, name);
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
    if (!shape.isUnitVariant() && !isBare(shape)) {
      end();
      if (isDoubled(shape)) {
        end();
      }
    }
  }

  @Override
  public void beginSequence(int size) {
    out.write(Token.LIST, "");
  }

  @Override
  public void endSequence() {
    end();
  }

  @Override
  public void beginMap(int size, boolean plainKeys) {
    out.write(Token.MAP, "");
  }

  @Override
  public void beginEntry(boolean plainKeys) {}

  @Override
  public void endEntry(boolean plainKeys) {}

  @Override
  public void endMap(boolean plainKeys) {
    end();
  }

  @Override
  public void beginObject() {
    out.write(Token.STRUCT, "");
  }

  @Override
  public void name(FieldName name) {
    out.write(Token.FIELD, name.name());
  }

  @Override
  public void endObject() {
    end();
  }

  @Override
  public void untyped(String name, Tape value) {
    out.write(Token.FIELD, name);
    value.copyTo(out);
  }

  @Override
  public void finish() {
    out.finish();
  }

  private boolean isBare(Shape shape) {
    return compact
        && shape.style == Shape.Style.NEWTYPE
        && shape.variant < 0
        && !shape.holdsParentheses;
  }

  private boolean isDoubled(Shape shape) {
    return !compact && shape.wrapsStruct && shape.style == Shape.Style.NAMED;
  }

  private void end() {
    out.write(Token.END, "");
  }
}
