package dev.covey.serial.internal.binary;

import dev.covey.serial.internal.door.data.ByteOutput;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.TokenWriter;
import dev.covey.serial.internal.token.TokenText;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Writes each token as a byte and its text. A name is spelled once, and numbered after that. */
public final class BinaryTokenWriter implements TokenWriter {
  private final ByteOutput out;
  private final Map<String, Integer> names = new HashMap<>();

  public BinaryTokenWriter(ByteOutput out) {
    this.out = out;
  }

  static boolean hasText(Token token) {
    return token != Token.END && token != Token.NONE && token != Token.LIST && token != Token.MAP;
  }

  static boolean isName(Token token) {
    return token == Token.NAME
        || token == Token.FIELD
        || token == Token.STRUCT
        || token == Token.TUPLE
        || token == Token.BOOLEAN;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // Token's order is part of the format.
  public void write(Token token, String text) {
    out.put(token.ordinal());
    if (isName(token)) {
      Integer known = names.putIfAbsent(text, names.size() + 1);
      out.varint(known == null ? 0 : known);
      if (known != null) {
        return;
      }
    }
    if (hasText(token)) {
      spell(text);
    }
  }

  /** The lowest bit of the length tells UTF-8 from bare chars, which any Java string survives. */
  private void spell(String text) {
    if (TokenText.hasLoneSurrogate(text)) {
      out.varint(4L * text.length() + 1);
      text.chars().forEach(c -> out.room().putChar((char) c));
    } else {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      out.varint(2L * bytes.length);
      out.bytes(bytes);
    }
  }
}
