package dev.covey.serial.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.JsonTokenId;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.covey.serial.internal.door.data.FieldName;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.token.TokenReader;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Presents Jackson's tokens as Covey's. An object is a struct, and an array a list. */
public final class JsonTokenReader extends TokenReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_NESTING)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();

  /** Jackson's messages name its own settings, which a user of Covey cannot change. */
  private static final Pattern JACKSON_DETAIL =
      Pattern.compile("Source: REDACTED[^;]*; |, from `StreamRead[^`]*`|: enable `JsonRead.*");

  private static final byte[] UTF8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private final JsonParser parser;

  private JsonTokenReader(JsonParser parser) {
    this.parser = parser;
    advance();
  }

  public static JsonTokenReader of(InputStream in) {
    try {
      return new JsonTokenReader(FACTORY.createParser(withoutMark(in)));
    } catch (CharConversionException e) {
      throw new Problem("the text is in no known encoding. Save the file as UTF-8.", 1, 1, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads null as NaN where a float is due, since bare JSON is written so. */
  public JsonTokenReader takingNullForNaN() {
    nullIsNaN = true;
    return this;
  }

  public static JsonGenerator generator(OutputStream out) {
    try {
      return FACTORY.createGenerator(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void advance() {
    try {
      JsonToken next = parser.nextToken();
      token =
          switch (next == null ? JsonTokenId.ID_NO_TOKEN : next.id()) {
            case JsonTokenId.ID_START_OBJECT -> Token.STRUCT;
            case JsonTokenId.ID_START_ARRAY -> Token.LIST;
            case JsonTokenId.ID_END_OBJECT, JsonTokenId.ID_END_ARRAY -> Token.END;
            case JsonTokenId.ID_FIELD_NAME -> Token.FIELD;
            case JsonTokenId.ID_STRING -> Token.STRING;
            case JsonTokenId.ID_NUMBER_INT -> Token.INTEGER;
            case JsonTokenId.ID_NUMBER_FLOAT -> Token.FLOAT;
            case JsonTokenId.ID_TRUE, JsonTokenId.ID_FALSE -> Token.BOOLEAN;
            case JsonTokenId.ID_NULL -> Token.NONE;
            default -> Token.EOF;
          };
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  protected boolean advanceTo(FieldName expected) {
    try {
      boolean found = parser.nextFieldName(expected.json());
      token =
          found
              ? Token.FIELD
              : parser.currentToken() == JsonToken.FIELD_NAME ? Token.FIELD : Token.END;
      return found;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public String text() {
    try {
      return token.opens() || token == Token.END || token == Token.NONE || token == Token.EOF
          ? ""
          : parser.getText();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  protected long longValue() {
    try {
      return token == Token.INTEGER && parser.getTextLength() < 19
          ? parser.getLongValue()
          : super.longValue();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  protected float floatValue() {
    try {
      if (token != Token.FLOAT) {
        return super.floatValue();
      }
      float plain =
          PlainFloats.parse(
              parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength());
      return Float.isNaN(plain) ? parser.getFloatValue() : plain;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  protected double doubleValue() {
    try {
      return token == Token.FLOAT ? parser.getDoubleValue() : super.doubleValue();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  protected int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  @Override
  protected int column() {
    return parser.currentTokenLocation().getColumnNr();
  }

  @Override
  protected boolean knowsPlacesCheaply() {
    return false;
  }

  /** Jackson would count UTF-8's byte-order mark as three columns. */
  private static InputStream withoutMark(InputStream in) throws IOException {
    PushbackInputStream rest = new PushbackInputStream(in, UTF8_MARK.length);
    byte[] start = rest.readNBytes(UTF8_MARK.length);
    if (!Arrays.equals(start, UTF8_MARK)) {
      rest.unread(start);
    }
    return rest;
  }

  private RuntimeException failure(IOException e) {
    if (!(e instanceof JsonProcessingException || e instanceof CharConversionException)) {
      return new UncheckedIOException(e);
    }
    JsonLocation place = parser.currentLocation();
    String message =
        e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
    String plain = JACKSON_DETAIL.matcher(String.valueOf(message)).replaceAll("");
    return new Problem("this is not JSON: " + plain, place.getLineNr(), place.getColumnNr(), e);
  }
}
