package dev.covey.serial.internal.postcard;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * The bytes that announce a subclass. Postcard has no tag to spare, so they start as no varint,
 * flag or text can. They end with the number of the place, since a struct starts where its first
 * field does.
 */
final class SubclassMark {
  private static final byte[] WORD = "subclass".getBytes(StandardCharsets.US_ASCII);

  private final ByteBuffer bytes = ByteBuffer.allocate(24).putLong(-1).putInt(-1).put(WORD);
  private int places;

  /** The mark of the next place where a subclass may stand. It is valid until the next call. */
  byte[] next() {
    return bytes.putInt(bytes.position(), places++).array();
  }
}
