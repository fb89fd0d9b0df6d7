package dev.covey.scene.internal.binary;

/** The marks of the binary form, which docs/scene-format.md describes. */
public final class BinaryMarks {
  /** No text starts so, and a transfer that changes line endings spoils it. */
  static final byte[] MAGIC = {(byte) 0x89, 'C', 'O', 'V', 'E', 'Y', '\r', '\n'};

  /** A step of one from key to key, as a zigzag varint. */
  static final int NEXT_KEY = 2;

  static final int CHECKSUM_BYTES = 4;

  private BinaryMarks() {}

  public static boolean isBinary(byte[] bytes) {
    return bytes.length > 0 && bytes[0] == MAGIC[0];
  }
}
