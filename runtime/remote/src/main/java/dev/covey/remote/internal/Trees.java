package dev.covey.remote.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.covey.remote.RemoteException;
import dev.covey.remote.RemoteLimit;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and prints the trees that {@link Methods} describes. */
public final class Trees {
  /** No double needs more characters, so a longer number has digits that a double would lose. */
  private static final int LONGEST_DOUBLE = 25;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private Trees() {}

  /** Reads one value within the default limits. */
  public static @Nullable Object parse(String text) {
    return parse(text, new Limits(Map.of()));
  }

  /**
   * Reads one value. Whole numbers are Long or BigInteger, and others Double or BigDecimal.
   *
   * @throws RemoteException if the text is not JSON, or nests too deep
   */
  public static @Nullable Object parse(String text, Limits limits) {
    try (JsonParser parser = JSON.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new JsonParseException(parser, "it is empty");
      }
      Object tree = read(parser, limits.of(RemoteLimit.DEPTH), limits);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "more follows the first value");
      }
      return tree;
    } catch (StreamConstraintsException e) {
      throw new RemoteException(
          RemoteException.LIMIT_EXCEEDED,
          "The request has a number of over 1000 digits or a key of over 50000 characters."
              + " Shorten it.");
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      // The parser's remarks on its own settings are of no use to a client.
      String problem =
          e.getOriginalMessage()
              .split(" \\((start marker|for \\w+ starting) at|: enable `|: maybe a ", 2)[0];
      throw new RemoteException(
          RemoteException.INVALID_REQUEST, "The request is not JSON" + place + ": " + problem);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Prints a tree on one line. Floats are widened; NaN and the infinities become null. */
  public static String print(@Nullable Object tree) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      write(tree, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return escapeLoneSurrogates(text.toString());
  }

  /** Roughly how long a tree is when printed. */
  public static long weigh(@Nullable Object tree) {
    long weight = 8;
    if (tree instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        weight += weigh(entry.getKey()) + weigh(entry.getValue());
      }
    } else if (tree instanceof Collection<?> items) {
      for (Object item : items) {
        weight += weigh(item);
      }
    } else if (tree instanceof String text) {
      weight += text.length();
    } else if (tree instanceof RawJson raw) {
      weight += raw.text().length();
    }
    return weight;
  }

  private static @Nullable Object read(JsonParser parser, int depthLeft, Limits limits)
      throws IOException {
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && depthLeft == 0) {
      throw limits.exceeded(RemoteLimit.DEPTH, "The request nests more than %d deep", "Flatten it");
    }
    return switch (token) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String name = parser.currentName();
          parser.nextToken();
          members.put(name, read(parser, depthLeft - 1, limits));
        }
        yield members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(parser, depthLeft - 1, limits));
        }
        yield items;
      }
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT -> whole(parser);
      case VALUE_NUMBER_FLOAT -> fraction(parser);
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      default -> null;
    };
  }

  /** UTF-8 would turn half of a surrogate pair into a question mark. */
  private static String escapeLoneSurrogates(String json) {
    StringBuilder escaped = null;
    int copied = 0;
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (Character.isSupplementaryCodePoint(json.codePointAt(i))) {
        i++;
      } else if (Character.isSurrogate(c)) {
        escaped = escaped == null ? new StringBuilder() : escaped;
        escaped.append(json, copied, i).append("\\u").append(Integer.toHexString(c));
        copied = i + 1;
      }
    }
    return escaped == null ? json : escaped.append(json, copied, json.length()).toString();
  }

  private static Number whole(JsonParser parser) throws IOException {
    if (parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
      return parser.getBigIntegerValue();
    }
    return parser.getLongValue();
  }

  /** Staying within the range of a double keeps a huge exponent from costing time or memory. */
  private static Number fraction(JsonParser parser) throws IOException {
    String text = parser.getText();
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new JsonParseException(parser, "the number is out of range");
    }
    if (text.length() > LONGEST_DOUBLE && value != 0) {
      return new BigDecimal(text);
    }
    return value;
  }

  private static void write(@Nullable Object tree, JsonGenerator out) throws IOException {
    switch (tree) {
      case Map<?, ?> map -> {
        out.writeStartObject();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
          out.writeFieldName(String.valueOf(entry.getKey()));
          write(entry.getValue(), out);
        }
        out.writeEndObject();
      }
      case Collection<?> items -> {
        out.writeStartArray();
        for (Object item : items) {
          write(item, out);
        }
        out.writeEndArray();
      }
      case String text -> out.writeString(text);
      case RawJson raw -> out.writeRawValue(raw.text());
      case Boolean truth -> out.writeBoolean(truth);
      case Number real when real instanceof Double || real instanceof Float -> {
        double value = real.doubleValue();
        out.writeRawValue(Double.isFinite(value) ? Double.toString(value) : "null");
      }
      case Number number -> out.writeNumber(number.toString());
      case null -> out.writeNull();
      default ->
          throw new IllegalArgumentException("A " + tree.getClass().getName() + " is not JSON.");
    }
  }
}
