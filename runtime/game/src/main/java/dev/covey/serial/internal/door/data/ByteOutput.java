package dev.covey.serial.internal.door.data;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Buffers little-endian numbers and varints for a stream. */
public final class ByteOutput {
  private final OutputStream out;
  private final ByteBuffer buffer;
  private long drained;

  public ByteOutput(OutputStream out) {
    this(out, 1024);
  }

  public ByteOutput(OutputStream out, int bufferSize) {
    this.out = out;
    this.buffer = ByteBuffer.allocate(bufferSize).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The buffer, with at least 16 bytes free. */
  public ByteBuffer room() {
    if (buffer.remaining() < 16) {
      drain();
    }
    return buffer;
  }

  public void put(int oneByte) {
    room().put((byte) oneByte);
  }

  public void varint(long value) {
    ByteBuffer target = room();
    long rest = value;
    while ((rest & ~0x7FL) != 0) {
      target.put((byte) (rest | 0x80));
      rest >>>= 7;
    }
    target.put((byte) rest);
  }

  public void zigzag(long value) {
    varint(value << 1 ^ value >> 63);
  }

  public void repeat(int oneByte, int times) {
    for (int left = times; left > 0; ) {
      int count = Math.min(room().remaining(), left);
      Arrays.fill(buffer.array(), buffer.position(), buffer.position() + count, (byte) oneByte);
      buffer.position(buffer.position() + count);
      left -= count;
    }
  }

  public void bytes(byte[] bytes) {
    for (int done = 0; done < bytes.length; ) {
      int count = Math.min(room().remaining(), bytes.length - done);
      buffer.put(bytes, done, count);
      done += count;
    }
  }

  /** How many bytes have been put. */
  public long offset() {
    return drained + buffer.position();
  }

  public void flush() {
    drain();
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void drain() {
    try {
      out.write(buffer.array(), 0, buffer.position());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    drained += buffer.position();
    buffer.clear();
  }
}
