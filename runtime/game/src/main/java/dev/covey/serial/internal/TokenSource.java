package dev.covey.serial.internal;

import dev.covey.reflect.Primitive;
import dev.covey.reflect.internal.NearestName;
import dev.covey.reflect.spi.Bits;
import dev.covey.serial.internal.Shape.Style;
import dev.covey.serial.internal.TokenReader.Extension;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads values from self-describing data. It takes the shapes of RON and of JSON alike, so that
 * data which was converted without its types still loads.
 */
public final class TokenSource implements Source {
  private enum Mode {
    NAMED,
    POSITIONAL,
    FLATTENED,
    /** One value, with no brackets of its own. */
    BARE,
    EMPTY,
    PAIRS,
    BYTES
  }

  private enum VariantForm {
    NAME_ALONE,
    BEFORE_PARENTHESIS,
    AS_ONLY_FIELD
  }

  private static final class Frame {
    Mode mode = Mode.EMPTY;
    int position;
    int closers;
    String bytes = "";

    /** The names to expect, which lets JSON compare bytes and make no string. */
    Key[] fields = NO_FIELDS;
  }

  private static final Key[] NO_FIELDS = {};

  private final TokenReader in;
  private boolean atExpectedField;
  private Frame[] frames = {};
  private int depth;
  private VariantForm variantForm = VariantForm.NAME_ALONE;
  private boolean nameUsed;
  private int lateLine;
  private int lateColumn;

  public TokenSource(TokenReader in) {
    this.in = in;
  }

  public TokenReader tokens() {
    return in;
  }

  @Override
  public long bits(Primitive primitive, boolean unsigned) {
    if (depth > 0 && frames[depth - 1].mode == Mode.BYTES) {
      if (Numbers.tokenOf(primitive) != Token.INTEGER) {
        throw problem("expected a list of " + primitive.type() + ", found a byte string", null);
      }
      Frame frame = frames[depth - 1];
      return Numbers.narrowed(primitive, frame.bytes.charAt(frame.position++));
    }
    long bits =
        switch (primitive) {
          case FLOAT, DOUBLE -> fraction(primitive);
          case BOOLEAN -> bool();
          case CHAR -> character();
          case BYTE, SHORT, INT, LONG -> whole(primitive, unsigned);
        };
    Frame frame = depth > 0 ? frames[depth - 1] : null;
    if (frame != null && frame.position < frame.fields.length) {
      advanceTo(frame.fields[frame.position]);
    } else {
      advance();
    }
    return bits;
  }

  @Override
  public String string() {
    if (in.token != Token.STRING && in.token != Token.FIELD && in.token != Token.CHARACTER) {
      throw expected("a string");
    }
    return take();
  }

  @Override
  public boolean beginOptional() {
    if (in.token == Token.NONE) {
      advance();
      return false;
    }
    boolean explicit = in.token == Token.TUPLE && !nameUsed && in.text().equals("Some");
    push(Mode.BARE).closers = explicit ? 1 : 0;
    if (explicit) {
      advance();
    }
    return true;
  }

  @Override
  public boolean beginOptional(boolean holdsParentheses) {
    if (holdsParentheses
        && has(Extension.UNWRAP_VARIANT_NEWTYPES)
        && in.token.opens()
        && !nameUsed
        && in.text().equals("Some")) {
      // The parentheses of Some stand for those of the value.
      nameUsed = true;
      push(Mode.BARE);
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
    boolean opens = in.token == Token.STRUCT || in.token == Token.TUPLE;
    if (opens && !in.text().isEmpty() && !nameUsed) {
      variantForm = VariantForm.BEFORE_PARENTHESIS;
    } else if (in.token == Token.STRUCT || in.token == Token.MAP) {
      variantForm = VariantForm.AS_ONLY_FIELD;
      advance();
    } else {
      variantForm = VariantForm.NAME_ALONE;
    }
    if (variantForm != VariantForm.BEFORE_PARENTHESIS && !atName() && in.token != Token.NONE) {
      throw expected("the name of a variant");
    }
    String name = in.token == Token.NONE ? "None" : in.text();
    Integer position = positions.get(name);
    if (position == null) {
      throw unknown("variant", name, positions.keySet());
    }
    if (variantForm == VariantForm.BEFORE_PARENTHESIS) {
      nameUsed = true;
    } else {
      advance();
    }
    return position;
  }

  @Override
  public void beginFields(Shape shape) {
    if (shape.variant >= 0) {
      beginVariant(shape);
    } else if (shape.style == Style.NEWTYPE && !atOwnParenthesis(shape)) {
      push(Mode.BARE);
    } else if (shape.keys.length == 0
        && (in.token == Token.NONE || (in.token == Token.NAME && isNameOf(shape)))) {
      advance();
      push(Mode.EMPTY);
    } else {
      checkName(shape);
      open(shape);
    }
  }

  @Override
  public int nextField(Shape shape) {
    Frame frame = frames[depth - 1];
    return switch (frame.mode) {
      case NAMED -> nextNamed(shape, frame);
      case POSITIONAL -> nextPositional(shape, frame);
      case FLATTENED -> nextFlattened(shape, frame);
      case BARE -> frame.position++ == 0 ? 0 : -1;
      default -> -1;
    };
  }

  @Override
  public void endFields() {
    for (int closers = frames[--depth].closers; closers > 0; closers--) {
      close();
    }
  }

  @Override
  public void beginSequence() {
    if (in.token == Token.BYTES) {
      push(Mode.BYTES).bytes = in.text();
    } else if (in.token == Token.LIST || in.token == Token.TUPLE) {
      push(Mode.POSITIONAL);
      advance();
    } else {
      throw expected("a list");
    }
  }

  @Override
  public boolean hasItem() {
    Frame frame = frames[depth - 1];
    if (frame.mode == Mode.BYTES ? frame.position < frame.bytes.length() : in.token != Token.END) {
      return true;
    }
    depth--;
    advance();
    return false;
  }

  @Override
  public void beginMap() {
    if (!in.token.opens()) {
      throw expected("a map");
    }
    push(in.token == Token.MAP || in.token == Token.STRUCT ? Mode.NAMED : Mode.PAIRS);
    advance();
  }

  @Override
  public boolean hasEntry() {
    Frame frame = frames[depth - 1];
    if (frame.mode == Mode.PAIRS && frame.position++ > 0) {
      close();
    }
    if (!hasItem()) {
      return false;
    }
    if (frame.mode == Mode.PAIRS) {
      if (in.token != Token.LIST && in.token != Token.TUPLE) {
        throw expected("a key and its value");
      }
      advance();
    }
    return true;
  }

  /** Reads the key of a map or the name of a field. */
  public String name() {
    if (!atName()) {
      throw expected("a name");
    }
    return take();
  }

  /** As {@link #name}, but in JSON a late problem is placed at the value, which costs less. */
  public String quickName() {
    if (!atName()) {
      throw expected("a name");
    }
    String name = in.text();
    advance();
    return name;
  }

  /** The error for the name at the cursor, or the one just read, which is none of those known. */
  public Problem unknown(String what, String name, Collection<String> known) {
    String hint = NearestName.hint(Problem.quote(name), known);
    String text =
        "there is no "
            + what
            + " "
            + Problem.quote(name)
            + "."
            + (hint.isEmpty()
                ? " There are: " + Problem.quote(String.join(", ", new TreeSet<>(known)))
                : hint);
    return in.text().equals(name) ? problem(text, null) : lateProblem(text, null);
  }

  @Override
  public Problem problem(String text, @Nullable Throwable cause) {
    return new Problem(text, in.line(), in.column(), cause);
  }

  @Override
  public Problem lateProblem(String text, @Nullable Throwable cause) {
    return lateLine > 0 ? new Problem(text, lateLine, lateColumn, cause) : problem(text, cause);
  }

  @Override
  public void finish() {
    if (in.token != Token.EOF) {
      throw expected("the end of the input");
    }
  }

  private void beginVariant(Shape shape) {
    if (variantForm == VariantForm.NAME_ALONE) {
      push(Mode.EMPTY);
    } else if (variantForm == VariantForm.AS_ONLY_FIELD) {
      if (shape.style == Style.NEWTYPE) {
        push(Mode.BARE).closers++;
      } else {
        open(shape).closers++;
      }
    } else if (shape.style == Style.NEWTYPE
        && (in.token == Token.STRUCT
            || (shape.holdsParentheses && has(Extension.UNWRAP_VARIANT_NEWTYPES)))) {
      push(Mode.BARE);
    } else if (shape.style == Style.NAMED && in.token == Token.TUPLE) {
      advance();
      (in.token == Token.END ? push(Mode.EMPTY) : open(shape)).closers++;
    } else {
      open(shape);
    }
  }

  private boolean atOwnParenthesis(Shape shape) {
    return in.token == Token.TUPLE
        && (nameUsed
            || (!has(Extension.UNWRAP_NEWTYPES) && (in.text().isEmpty() || isNameOf(shape))));
  }

  private boolean isNameOf(Shape shape) {
    return in.text().equals(shape.name.name()) || shape.otherNames.contains(in.text());
  }

  private void checkName(Shape shape) {
    if (nameUsed
        || (in.token != Token.STRUCT && in.token != Token.TUPLE)
        || shape.style == Style.VECTOR
        || shape.style == Style.MATRIX) {
      return;
    }
    if (in.text().isEmpty()
        ? has(Extension.EXPLICIT_STRUCT_NAMES) && !shape.name.name().isEmpty()
        : !isNameOf(shape)) {
      throw problem(
          "expected the struct's name, "
              + shape.name.name()
              + ", found "
              + (in.text().isEmpty() ? "none" : Problem.quote(in.text())),
          null);
    }
  }

  private Frame open(Shape shape) {
    boolean named = in.token == Token.STRUCT || in.token == Token.MAP;
    if (!in.token.opens() || (shape.style == Style.NAMED && in.token == Token.LIST)) {
      throw expected(
          shape.style == Style.NAMED
              ? "the fields of " + shape.name.name()
              : "a tuple of " + shape.keys.length);
    }
    Key[] fields = in.token == Token.STRUCT && shape.style == Style.NAMED ? shape.keys : NO_FIELDS;
    if (fields.length > 0) {
      advanceTo(fields[0]);
    } else {
      advance();
    }
    Mode mode = named || shape.style == Style.NAMED ? Mode.NAMED : Mode.POSITIONAL;
    Frame frame =
        push(
            shape.style == Style.MATRIX
                    && !(in.token == Token.FIELD && shape.positions.containsKey(in.text()))
                ? Mode.FLATTENED
                : mode);
    frame.closers = 1;
    frame.fields = fields;
    return frame;
  }

  private int nextNamed(Shape shape, Frame frame) {
    if (atExpectedField) {
      advance();
      return frame.position++;
    }
    while (in.token != Token.END) {
      if (!atName()) {
        throw expected("the name of a field of " + shape.name.name());
      }
      String name = in.text();
      // Fields mostly come in order, which spares the look-up.
      if (frame.position < shape.keys.length && name.equals(shape.keys[frame.position].name())) {
        advance();
        return frame.position++;
      }
      Integer position = shape.positions.get(name);
      if (position == null && !shape.dropsAnyName && !shape.dropped.contains(name)) {
        throw unknown("field", name, shape.positions.keySet());
      }
      advance();
      if (position != null) {
        frame.position = position + 1;
        return position;
      }
      in.skip();
    }
    return -1;
  }

  private int nextPositional(Shape shape, Frame frame) {
    while (in.token != Token.END && frame.position >= shape.keys.length) {
      if (!shape.dropped.contains(Integer.toString(frame.position++))) {
        throw problem(
            "there are more values than the " + shape.keys.length + " that belong here", null);
      }
      in.skip();
    }
    return in.token == Token.END ? -1 : frame.position++;
  }

  private int nextFlattened(Shape shape, Frame frame) {
    while (in.token.opens()
        || in.token == Token.FIELD
        || (in.token == Token.END && frame.closers > 1)) {
      frame.closers += in.token.opens() ? 1 : in.token == Token.END ? -1 : 0;
      advance();
    }
    return nextPositional(shape, frame);
  }

  private long fraction(Primitive primitive) {
    boolean single = primitive == Primitive.FLOAT;
    // JSON writes null for a number that is not finite; RON has words for those.
    if (in.token == Token.NONE && !(in instanceof RonReader)) {
      return single ? Bits.ofFloat(Float.NaN) : Bits.ofDouble(Double.NaN);
    }
    try {
      if (in.token == Token.FLOAT
          || in.token == Token.INTEGER
          || atKey()
          || (in.token == Token.STRING && RonLexer.isNotFinite(in.text()))) {
        double value = single ? in.floatValue() : in.doubleValue();
        if (Double.isInfinite(value) && !RonLexer.isNotFinite(in.text())) {
          throw outOfRange(primitive, false);
        }
        return single ? Bits.ofFloat((float) value) : Bits.ofDouble(value);
      }
    } catch (NumberFormatException e) {
      throw expected("a number");
    }
    throw expected("a number");
  }

  private long whole(Primitive primitive, boolean unsigned) {
    if (in.token != Token.INTEGER && !atKey()) {
      throw expected("a whole number");
    }
    try {
      long value =
          unsigned && primitive == Primitive.LONG
              ? Long.parseUnsignedLong(in.text())
              : in.longValue();
      long narrowed = Numbers.narrowed(primitive, value);
      if (value != (unsigned ? value & Numbers.mask(primitive) : narrowed)) {
        throw outOfRange(primitive, unsigned);
      }
      return narrowed;
    } catch (NumberFormatException e) {
      throw in.text().matches("-?[0-9]+")
          ? outOfRange(primitive, unsigned)
          : expected("a whole number");
    }
  }

  private long bool() {
    if ((in.token != Token.BOOLEAN && !atKey())
        || !(in.text().equals("true") || in.text().equals("false"))) {
      throw expected("true or false");
    }
    return in.text().equals("true") ? 1 : 0;
  }

  private long character() {
    if ((in.token != Token.CHARACTER && in.token != Token.STRING && in.token != Token.FIELD)
        || in.text().length() != 1) {
      throw expected("one character that fits a Java char");
    }
    return in.text().charAt(0);
  }

  /** JSON has only strings for keys. */
  private boolean atKey() {
    return in.token == Token.FIELD;
  }

  private boolean atName() {
    return in.token == Token.FIELD || in.token == Token.STRING || in.token == Token.NAME;
  }

  private boolean has(Extension extension) {
    return in.extensions.contains(extension);
  }

  private String take() {
    String text = in.text();
    // Text is what conversions refuse most, so its place is worth its price in JSON too.
    int line = in.line();
    int column = in.column();
    advance();
    lateLine = line;
    lateColumn = column;
    return text;
  }

  private void close() {
    if (in.token != Token.END) {
      throw expected("a closing bracket");
    }
    advance();
  }

  private void advance() {
    leaveToken();
    in.advance();
  }

  private void advanceTo(Key field) {
    leaveToken();
    atExpectedField = in.advanceTo(field);
  }

  private void leaveToken() {
    nameUsed = false;
    atExpectedField = false;
    lateLine = in.knowsPlacesCheaply() ? in.line : 0;
    lateColumn = in.column;
  }

  private Frame push(Mode mode) {
    if (depth == frames.length) {
      frames = Arrays.copyOf(frames, depth + 4);
      Arrays.setAll(frames, i -> i < depth ? frames[i] : new Frame());
    }
    Frame frame = frames[depth++];
    frame.mode = mode;
    frame.position = 0;
    frame.closers = 0;
    frame.fields = NO_FIELDS;
    return frame;
  }

  private Problem outOfRange(Primitive primitive, boolean unsigned) {
    return problem(
        Problem.quote(in.text()) + " does not fit the type " + Numbers.nameOf(primitive, unsigned),
        null);
  }

  private Problem expected(String what) {
    String text = in.text();
    return problem(
        "expected "
            + what
            + ", found "
            + in.token.description
            + (text.isEmpty() ? "" : ": " + Problem.quote(text)),
        null);
  }
}
