package dev.covey.serial.internal.door.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads little-endian numbers and varints. It allocates only for bytes that have arrived. */
public final class ByteInput {
  private final InputStream in;
  private final ByteBuffer buffer;
  private final boolean isStream;
  private long before;

  public ByteInput(InputStream in) {
    this.in = in;
    this.isStream = true;
    this.buffer = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN).limit(0);
  }

  /** Reads the part of an array from {@code from} up to {@code to}. */
  public ByteInput(byte[] bytes, int from, int to) {
    this.in = InputStream.nullInputStream();
    this.isStream = false;
    this.buffer = ByteBuffer.wrap(bytes, from, to - from).order(ByteOrder.LITTLE_ENDIAN);
  }

  public long offset() {
    return before + buffer.position();
  }

  /** How many bytes of an array are left. */
  public int remaining() {
    return buffer.remaining();
  }

  /** Passes over bytes of an array, and returns them. */
  public ByteBuffer slice(long count) {
    if (count > buffer.remaining()) {
      throw truncated();
    }
    ByteBuffer part = buffer.slice(buffer.position(), (int) count).order(ByteOrder.LITTLE_ENDIAN);
    buffer.position(buffer.position() + (int) count);
    return part;
  }

  public boolean isAtEnd() {
    return !buffer.hasRemaining() && !refill();
  }

  public int next() {
    if (isAtEnd()) {
      throw truncated();
    }
    return buffer.get() & 0xFF;
  }

  /** Passes over repeats of a byte in an array, and returns how many, up to {@code most}. */
  public int repeats(int oneByte, int most) {
    byte[] bytes = buffer.array();
    int start = buffer.position();
    int end = start + Math.min(most, buffer.remaining());
    int at = start;
    while (at < end && bytes[at] == oneByte) {
      at++;
    }
    buffer.position(at);
    return at - start;
  }

  /** Passes over these few bytes if they come next. It waits for no byte past a difference. */
  public boolean skipIfNext(byte[] expected) {
    for (int i = 0; i < expected.length; i++) {
      if ((buffer.remaining() == i && !refill())
          || buffer.get(buffer.position() + i) != expected[i]) {
        return false;
      }
    }
    buffer.position(buffer.position() + expected.length);
    return true;
  }

  public long fixed(int bytes) {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (long) next() << (8 * i);
    }
    return value;
  }

  /** Reads a number of at most this many bits. */
  public long varint(int bits) {
    long value = 0;
    for (int shift = 0; shift < bits; shift += 7) {
      int part = next();
      if (bits - shift < 7 && part >>> (bits - shift) != 0) {
        break;
      }
      value |= (long) (part & 0x7F) << shift;
      if (part < 0x80) {
        return value;
      }
    }
    throw problem("a number has more than " + bits + " bits");
  }

  public long zigzag(int bits) {
    long value = varint(bits);
    return value >>> 1 ^ -(value & 1);
  }

  public byte[] bytes(int count) {
    byte[] bytes = new byte[Math.min(count, buffer.remaining())];
    for (int done = 0; done < count; ) {
      if (isAtEnd()) {
        throw truncated();
      }
      int more = Math.min(buffer.remaining(), count - done);
      if (done + more > bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(count, 2L * (done + more)));
      }
      buffer.get(bytes, done, more);
      done += more;
    }
    return bytes;
  }

  public Problem problem(String text) {
    return new Problem(text + " (byte " + offset() + ")");
  }

  public Problem truncated() {
    return problem("the data ends too early, or declares more than it holds");
  }

  /** Keeps the bytes that have not been taken. */
  private boolean refill() {
    if (!isStream) {
      return false;
    }
    before += buffer.position();
    buffer.compact().flip();
    try {
      int read = in.read(buffer.array(), buffer.limit(), buffer.capacity() - buffer.limit());
      buffer.limit(buffer.limit() + Math.max(read, 0));
      return read > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
