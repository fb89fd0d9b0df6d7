package dev.covey.serial.internal.door.data;

import java.io.IOException;
import java.io.InputStream;

/** Refuses a stream once it has given more bytes than allowed. */
public final class LimitedInput extends InputStream {
  private final InputStream in;
  private final long limit;
  private long count;

  public LimitedInput(InputStream in, long limit) {
    this.in = in;
    this.limit = limit;
  }

  public static Problem tooLarge(long limit) {
    return new Problem(
        "the input is over the limit of " + limit + " bytes. Raise it with withSizeLimit().");
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    count(next < 0 ? 0 : 1);
    return next;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = in.read(into, offset, length);
    count(Math.max(0, read));
    return read;
  }

  private void count(int more) {
    count += more;
    if (count > limit) {
      throw tooLarge(limit);
    }
  }
}
