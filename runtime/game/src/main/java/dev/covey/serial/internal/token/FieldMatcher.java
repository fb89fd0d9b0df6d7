package dev.covey.serial.internal.token;

import dev.covey.serial.internal.door.data.FieldName;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.token.Nesting.Level;
import dev.covey.serial.internal.token.Nesting.Mode;
import dev.covey.serial.internal.token.TokenReader.Extension;
import dev.covey.serial.internal.value.Shape;
import dev.covey.serial.internal.value.Shape.Style;
import java.util.Map;

/** Matches the tokens of a struct, a tuple or a variant to its shape, however they are spelled. */
final class FieldMatcher {
  private enum VariantForm {
    NAME_ALONE,
    BEFORE_PARENTHESIS,
    AS_ONLY_FIELD
  }

  private final TokenReader in;
  private final ReadPosition position;
  private final Nesting nesting;
  private VariantForm variantForm = VariantForm.NAME_ALONE;

  FieldMatcher(TokenReader in, ReadPosition position, Nesting nesting) {
    this.in = in;
    this.position = position;
    this.nesting = nesting;
  }

  int variant(Map<String, Integer> positions) {
    boolean opens = in.token == Token.STRUCT || in.token == Token.TUPLE;
    if (opens && !in.text().isEmpty() && !position.isNameUsed()) {
      variantForm = VariantForm.BEFORE_PARENTHESIS;
    } else if (in.token == Token.STRUCT || in.token == Token.MAP) {
      variantForm = VariantForm.AS_ONLY_FIELD;
      position.advance();
    } else {
      variantForm = VariantForm.NAME_ALONE;
    }
    if (variantForm != VariantForm.BEFORE_PARENTHESIS
        && !position.atName()
        && in.token != Token.NONE) {
      throw position.expected("the name of a variant");
    }
    String name = in.token == Token.NONE ? "None" : in.text();
    Integer index = positions.get(name);
    if (index == null) {
      throw position.unknown("variant", name, positions.keySet());
    }
    if (variantForm == VariantForm.BEFORE_PARENTHESIS) {
      position.useName();
    } else {
      position.advance();
    }
    return index;
  }

  void beginFields(Shape shape) {
    if (shape.variant >= 0) {
      beginVariant(shape);
    } else if (shape.style == Style.NEWTYPE && !atOwnParenthesis(shape)) {
      nesting.push(Mode.BARE);
    } else if (shape.keys.length == 0
        && (in.token == Token.NONE || (in.token == Token.NAME && isNameOf(shape)))) {
      position.advance();
      nesting.push(Mode.EMPTY);
    } else {
      checkName(shape);
      open(shape);
    }
  }

  int nextField(Shape shape) {
    Level level = nesting.top();
    return switch (level.mode) {
      case NAMED -> nextNamed(shape, level);
      case POSITIONAL -> nextPositional(shape, level);
      case FLATTENED -> nextFlattened(shape, level);
      case BARE -> level.position++ == 0 ? 0 : -1;
      default -> -1;
    };
  }

  void endFields() {
    for (int closers = nesting.pop().closers; closers > 0; closers--) {
      position.close();
    }
  }

  private void beginVariant(Shape shape) {
    if (variantForm == VariantForm.NAME_ALONE) {
      nesting.push(Mode.EMPTY);
    } else if (variantForm == VariantForm.AS_ONLY_FIELD) {
      if (shape.style == Style.NEWTYPE) {
        nesting.push(Mode.BARE).closers++;
      } else {
        open(shape).closers++;
      }
    } else if (shape.style == Style.NEWTYPE
        && (in.token == Token.STRUCT
            || (shape.holdsParentheses && position.has(Extension.UNWRAP_VARIANT_NEWTYPES)))) {
      nesting.push(Mode.BARE);
    } else if (shape.style == Style.NAMED && in.token == Token.TUPLE) {
      position.advance();
      (in.token == Token.END ? nesting.push(Mode.EMPTY) : open(shape)).closers++;
    } else {
      open(shape);
    }
  }

  private boolean atOwnParenthesis(Shape shape) {
    return in.token == Token.TUPLE
        && (position.isNameUsed()
            || (!position.has(Extension.UNWRAP_NEWTYPES)
                && (in.text().isEmpty() || isNameOf(shape))));
  }

  private boolean isNameOf(Shape shape) {
    return in.text().equals(shape.name.name()) || shape.otherNames.contains(in.text());
  }

  private void checkName(Shape shape) {
    if (position.isNameUsed()
        || (in.token != Token.STRUCT && in.token != Token.TUPLE)
        || shape.style == Style.VECTOR
        || shape.style == Style.MATRIX) {
      return;
    }
    if (in.text().isEmpty()
        ? position.has(Extension.EXPLICIT_STRUCT_NAMES) && !shape.name.name().isEmpty()
        : !isNameOf(shape)) {
      throw position.problem(
          "expected the struct's name, "
              + shape.name.name()
              + ", found "
              + (in.text().isEmpty() ? "none" : Problem.quote(in.text())),
          null);
    }
  }

  private Level open(Shape shape) {
    boolean named = in.token == Token.STRUCT || in.token == Token.MAP;
    if (!in.token.opens() || (shape.style == Style.NAMED && in.token == Token.LIST)) {
      throw position.expected(
          shape.style == Style.NAMED
              ? "the fields of " + shape.name.name()
              : "a tuple of " + shape.keys.length);
    }
    FieldName[] fields =
        in.token == Token.STRUCT && shape.style == Style.NAMED ? shape.keys : Nesting.NO_FIELDS;
    if (fields.length > 0) {
      position.advanceTo(fields[0]);
    } else {
      position.advance();
    }
    Mode mode = named || shape.style == Style.NAMED ? Mode.NAMED : Mode.POSITIONAL;
    Level level =
        nesting.push(
            shape.style == Style.MATRIX
                    && !(in.token == Token.FIELD && shape.positions.containsKey(in.text()))
                ? Mode.FLATTENED
                : mode);
    level.closers = 1;
    level.fields = fields;
    return level;
  }

  private int nextNamed(Shape shape, Level level) {
    if (position.isAtExpectedField()) {
      position.advance();
      return level.position++;
    }
    while (in.token != Token.END) {
      if (!position.atName()) {
        throw position.expected("the name of a field of " + shape.name.name());
      }
      String name = in.text();
      // Fields mostly come in order, which spares the look-up.
      if (level.position < shape.keys.length && name.equals(shape.keys[level.position].name())) {
        position.advance();
        return level.position++;
      }
      Integer index = shape.positions.get(name);
      if (index == null && !shape.dropsAnyName && !shape.dropped.contains(name)) {
        throw position.unknown("field", name, shape.positions.keySet());
      }
      position.advance();
      if (index != null) {
        level.position = index + 1;
        return index;
      }
      in.skip();
    }
    return -1;
  }

  private int nextPositional(Shape shape, Level level) {
    while (in.token != Token.END && level.position >= shape.keys.length) {
      if (!shape.dropped.contains(Integer.toString(level.position++))) {
        throw position.problem(
            "there are more values than the " + shape.keys.length + " that belong here", null);
      }
      in.skip();
    }
    return in.token == Token.END ? -1 : level.position++;
  }

  private int nextFlattened(Shape shape, Level level) {
    while (in.token.opens()
        || in.token == Token.FIELD
        || (in.token == Token.END && level.closers > 1)) {
      level.closers += in.token.opens() ? 1 : in.token == Token.END ? -1 : 0;
      position.advance();
    }
    return nextPositional(shape, level);
  }
}
