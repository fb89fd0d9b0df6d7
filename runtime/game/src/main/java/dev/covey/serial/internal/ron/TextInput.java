package dev.covey.serial.internal.ron;

import dev.covey.serial.internal.door.data.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** The characters of UTF-8 or UTF-16 text, with a little look-ahead and the current place. */
final class TextInput {
  static final int END = -1;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(4096).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(4096).limit(0);
  private boolean drained;
  private boolean malformed;
  int line = 1;
  int column = 1;

  TextInput(InputStream in) {
    this.in = in;
    while (bytes.remaining() < 2 && !drained) {
      readBytes();
    }
    this.decoder = charset().newDecoder();
    if (peek(0) == 0xFEFF) {
      chars.get();
    }
  }

  int peek(int ahead) {
    while (chars.remaining() <= ahead) {
      if (!decode()) {
        if (malformed && ahead == 0) {
          throw problem("the text is not valid " + decoder.charset() + ". Save the file as UTF-8.");
        }
        return END;
      }
    }
    return chars.get(chars.position() + ahead);
  }

  /** Every kind of line ending comes as one line feed. */
  int next() {
    int c = peek(0);
    if (c == END) {
      return c;
    }
    chars.get();
    column++;
    if (c == '\r' || c == '\n') {
      if (c == '\r' && peek(0) == '\n') {
        chars.get();
      }
      line++;
      column = 1;
      return '\n';
    }
    return c;
  }

  boolean take(char wanted) {
    boolean found = peek(0) == wanted;
    if (found) {
      next();
    }
    return found;
  }

  Problem problem(String text) {
    return new Problem(text, line, column, null);
  }

  /** Text starts with ASCII or a byte-order mark, so two bytes tell. */
  private Charset charset() {
    int first = bytes.remaining() < 2 ? 1 : bytes.get(0) & 0xFF;
    int second = bytes.remaining() < 2 ? 1 : bytes.get(1) & 0xFF;
    if (first == 0 || (first == 0xFE && second == 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    return second == 0 || (first == 0xFF && second == 0xFE)
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  private boolean decode() {
    int before = chars.remaining();
    chars.compact();
    while (!malformed) {
      malformed = decoder.decode(bytes, chars, drained).isError();
      if (chars.position() > before || drained) {
        break;
      }
      readBytes();
    }
    chars.flip();
    return chars.remaining() > before;
  }

  private void readBytes() {
    bytes.compact();
    try {
      int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
      drained = read < 0;
      bytes.position(bytes.position() + Math.max(0, read));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bytes.flip();
  }
}
