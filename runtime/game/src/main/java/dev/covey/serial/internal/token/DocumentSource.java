package dev.covey.serial.internal.token;

import dev.covey.reflect.Primitive;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.token.Nesting.Level;
import dev.covey.serial.internal.token.Nesting.Mode;
import dev.covey.serial.internal.token.TokenReader.Extension;
import dev.covey.serial.internal.value.Numbers;
import dev.covey.serial.internal.value.Shape;
import dev.covey.serial.internal.value.Source;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads values from self-describing data. It takes the shapes of RON and of JSON alike, so that
 * data which was converted without its types still loads.
 */
public final class DocumentSource implements Source, UntypedReader {
  private final TokenReader in;
  private final ReadPosition position;
  private final Nesting nesting = new Nesting();
  private final PrimitiveParser primitives;
  private final FieldMatcher fields;

  public DocumentSource(TokenReader in) {
    this.in = in;
    this.position = new ReadPosition(in);
    this.primitives = new PrimitiveParser(in, position);
    this.fields = new FieldMatcher(in, position, nesting);
  }

  /** The same reader, as codecs see it. This class is the only kind of untyped reader. */
  public static Source behind(UntypedReader reader) {
    return (DocumentSource) reader;
  }

  @Override
  public long bits(Primitive primitive, boolean unsigned) {
    Level level = nesting.topOrNull();
    if (level != null && level.mode == Mode.BYTES) {
      if (Numbers.tokenOf(primitive) != Token.INTEGER) {
        throw problem("expected a list of " + primitive.type() + ", found a byte string", null);
      }
      return Numbers.narrowed(primitive, level.bytes.charAt(level.position++));
    }
    long bits = primitives.bits(primitive, unsigned);
    if (level != null && level.position < level.fields.length) {
      position.advanceTo(level.fields[level.position]);
    } else {
      position.advance();
    }
    return bits;
  }

  @Override
  public String string() {
    if (in.token != Token.STRING && in.token != Token.FIELD && in.token != Token.CHARACTER) {
      throw position.expected("a string");
    }
    return position.take();
  }

  @Override
  public boolean beginOptional() {
    if (in.token == Token.NONE) {
      position.advance();
      return false;
    }
    boolean explicit =
        in.token == Token.TUPLE && !position.isNameUsed() && in.text().equals("Some");
    nesting.push(Mode.BARE).closers = explicit ? 1 : 0;
    if (explicit) {
      position.advance();
    }
    return true;
  }

  @Override
  public boolean beginOptional(boolean holdsParentheses) {
    if (holdsParentheses
        && position.has(Extension.UNWRAP_VARIANT_NEWTYPES)
        && in.token.opens()
        && !position.isNameUsed()
        && in.text().equals("Some")) {
      // The parentheses of Some stand for those of the value.
      position.useName();
      nesting.push(Mode.BARE);
      return true;
    }
    return beginOptional();
  }

  @Override
  public void endSome() {
    endFields();
  }

  @Override
  public int variant(Shape[] variants, Map<String, Integer> positions) {
    return fields.variant(positions);
  }

  @Override
  public @Nullable String beginSubclass() {
    if (in.token != Token.LIST) {
      return null;
    }
    Problem noStruct = position.expected("named fields, or a subclass's path and value");
    beginSequence();
    if (in.token != Token.STRING) {
      throw noStruct;
    }
    return string();
  }

  @Override
  public void endSubclass() {
    if (hasItem()) {
      throw position.expected("the end of the subclass's value");
    }
  }

  @Override
  public void beginFields(Shape shape) {
    fields.beginFields(shape);
  }

  @Override
  public int nextField(Shape shape) {
    return fields.nextField(shape);
  }

  @Override
  public void endFields() {
    fields.endFields();
  }

  @Override
  public void beginSequence() {
    if (in.token == Token.BYTES) {
      nesting.push(Mode.BYTES).bytes = in.text();
    } else if (in.token == Token.LIST || in.token == Token.TUPLE) {
      nesting.push(Mode.POSITIONAL);
      position.advance();
    } else {
      throw position.expected("a list");
    }
  }

  @Override
  public boolean hasItem() {
    Level level = nesting.top();
    if (level.mode == Mode.BYTES ? level.position < level.bytes.length() : in.token != Token.END) {
      return true;
    }
    nesting.pop();
    position.advance();
    return false;
  }

  @Override
  public void beginMap() {
    if (!in.token.opens()) {
      throw position.expected("a map");
    }
    nesting.push(in.token == Token.MAP || in.token == Token.STRUCT ? Mode.NAMED : Mode.PAIRS);
    position.advance();
  }

  @Override
  public boolean hasEntry() {
    Level level = nesting.top();
    if (level.mode == Mode.PAIRS && level.position++ > 0) {
      position.close();
    }
    if (!hasItem()) {
      return false;
    }
    if (level.mode == Mode.PAIRS) {
      if (in.token != Token.LIST && in.token != Token.TUPLE) {
        throw position.expected("a key and its value");
      }
      position.advance();
    }
    return true;
  }

  @Override
  public String name() {
    if (!position.atName()) {
      throw position.expected("a name");
    }
    return position.take();
  }

  @Override
  public String quickName() {
    if (!position.atName()) {
      throw position.expected("a name");
    }
    String name = in.text();
    position.advance();
    return name;
  }

  @Override
  public Token token() {
    return in.token;
  }

  @Override
  public void skip() {
    in.skip();
  }

  @Override
  public Tape record() {
    return RecordedTape.of(in);
  }

  @Override
  public Tape recordToKeep() {
    return RecordedTape.toKeep(in);
  }

  @Override
  public Problem unknown(String what, String name, Collection<String> known) {
    return position.unknown(what, name, known);
  }

  @Override
  public Problem problem(String text, @Nullable Throwable cause) {
    return position.problem(text, cause);
  }

  @Override
  public Problem lateProblem(String text, @Nullable Throwable cause) {
    return position.lateProblem(text, cause);
  }

  @Override
  public void finish() {
    if (in.token != Token.EOF) {
      throw position.expected("the end of the input");
    }
  }
}
