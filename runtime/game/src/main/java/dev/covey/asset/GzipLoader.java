package dev.covey.asset;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Unpacks {@code name.gz}, and hands it to the loader for {@code name}. */
public final class GzipLoader implements AssetLoader<Object> {
  /** How many unpacked bytes the loader that every server has accepts. */
  public static final long DEFAULT_LIMIT = 256L << 20;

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
    String name = context.path().fileName();
    try (InputStream unpacked = new Bounded(new GZIPInputStream(in))) {
      // The empty label keeps a '#' in the name from starting one.
      return context.loadNow(
          unpacked, name.substring(0, name.lastIndexOf('.')) + '#', context.wantedType());
    }
  }

  private final class Bounded extends InputStream {
    private final InputStream in;
    private long count;

    Bounded(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(0, read);
      if (count > limit) {
        throw new IOException(
            "it unpacks to over " + limit + " bytes. Register a GzipLoader with a higher limit.");
      }
      return read;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
