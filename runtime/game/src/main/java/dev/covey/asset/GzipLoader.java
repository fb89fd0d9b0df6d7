package dev.covey.asset;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Unpacks {@code name.gz}, and hands it to the loader for {@code name}. */
public final class GzipLoader implements AssetLoader<Object> {
  /** How many unpacked bytes the loader that every server has accepts. */
  public static final long DEFAULT_LIMIT = 256L << 20;

  private static final int BUFFER = 1 << 13;
  private static final int LONGEST_HEADER = 1 << 17;

  private final long limit;

  /** A loader that refuses files which unpack to more than this many bytes. */
  public GzipLoader(long limit) {
    this.limit = limit;
  }

  @Override
  public Class<Object> type() {
    return Object.class;
  }

  @Override
  public List<String> extensions() {
    return List.of("gz");
  }

  @Override
  public Object load(InputStream in, LoadContext context) throws Exception {
    byte[] packed = readPacked(in);
    try (InputStream unpacked = new Unpacked(packed, unpackedSize(packed))) {
      // The empty label keeps a '#' in the name from starting one.
      return context.loadNow(
          unpacked, innerName(context.path().fileName()) + '#', context.wantedType());
    }
  }

  /** The name of the file that is packed in this one. */
  static String innerName(String name) {
    return name.substring(0, name.lastIndexOf('.'));
  }

  private byte[] readPacked(InputStream in) throws IOException {
    // Packing adds no more than a header and a few bytes to each block.
    int most = (int) Math.min(Integer.MAX_VALUE - 16, limit * 1.01 + LONGEST_HEADER);
    if (in.available() <= most) {
      byte[] packed = in.readNBytes(most);
      if (in.read() < 0) {
        return packed;
      }
    }
    throw tooLarge();
  }

  /** Counts, since the size that the file states may be wrong, and keeps none of the bytes. */
  private long unpackedSize(byte[] packed) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER)) {
      byte[] scratch = new byte[BUFFER];
      long size = 0;
      for (int read = 0; read >= 0; read = in.read(scratch)) {
        size += read;
        if (size > limit) {
          throw tooLarge();
        }
      }
      return size;
    }
  }

  private IOException tooLarge() {
    return new IOException(
        "it unpacks to over " + limit + " bytes. Register a GzipLoader with a higher limit.");
  }

  /** Tells how much is left, so that a loader with a lower limit can refuse it unread. */
  private static final class Unpacked extends GZIPInputStream {
    private long left;

    Unpacked(byte[] packed, long size) throws IOException {
      super(new ByteArrayInputStream(packed), BUFFER);
      this.left = size;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      long before = left;
      int read = super.read(into, offset, length);
      left = before - Math.max(0, read);
      return read;
    }

    @Override
    public int available() {
      return (int) Math.min(left, Integer.MAX_VALUE);
    }
  }
}
