package dev.covey.remote;

/**
 * A bound on what clients can make the server do. Set one with {@link RemotePlugin#withLimit}. What
 * is past a limit gets {@link RemoteException#LIMIT_EXCEEDED}, unless the constant says otherwise.
 */
public enum RemoteLimit {
  /** The bytes in the body of a request: 4 MiB. */
  BODY_BYTES(4 << 20, 1 << 30),

  /** How deep the arrays and objects of a request nest: 64. */
  DEPTH(64, 1000),

  /** The requests in a batch: 1,000. */
  BATCH_LENGTH(1000, 1_000_000),

  /** The size that a batch's replies may reach before the rest of it is refused: about 64 MiB. */
  BATCH_REPLY_BYTES(64 << 20, 1 << 30),

  /** The requests and batches that wait for a frame: 256. */
  WAITING_REQUESTS(256, 10_000),

  /** The open watches: 64. */
  WATCHES(64, 10_000),

  /** The events that a watch may have unsent before it is ended: 64. */
  UNSENT_EVENTS(64, 1_000_000),

  /** The requests that run between two frames: 256. The rest wait. */
  REQUESTS_PER_FRAME(256, 1_000_000),

  /** The milliseconds between two frames after which no more requests start: 4. The rest wait. */
  MILLIS_PER_FRAME(4, 3_600_000),

  /**
   * The milliseconds that a client has to send its request, or to take the next part of a reply:
   * 10,000. A slower client is disconnected.
   */
  CLIENT_MILLIS(10_000, 3_600_000);

  private final int standard;
  private final int highest;

  RemoteLimit(int standard, int highest) {
    this.standard = standard;
    this.highest = highest;
  }

  /** The value of this limit where none is set. */
  public int defaultValue() {
    return standard;
  }

  void check(int value) {
    if (value < 1 || value > highest) {
      throw new IllegalArgumentException(
          "The limit " + this + " is " + value + ". Give a value from 1 to " + highest + ".");
    }
  }
}
