package dev.covey.ecs.internal.thread;

import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.spi.RowOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Knows which piece of a world's parallel loops each thread is doing. */
public final class RunningPieces implements RowOrder {
  @SuppressWarnings("ThreadLocalUsage") // Worlds differ, and it holds nothing between loops.
  private final ThreadLocal<@Nullable Piece> byThread = new ThreadLocal<>();

  // Read with no lock by every command and message. A thread that is in a loop sees it counted.
  private int loops;

  RunningPieces() {}

  /** This thread's piece, or null outside a parallel loop. */
  public @Nullable Piece current() {
    return loops == 0 ? null : byThread.get();
  }

  @Override
  public boolean isInLoop() {
    return current() != null;
  }

  @Override
  public void awaitTurn() {
    Piece piece = current();
    if (piece != null) {
      piece.awaitTurn();
    }
  }

  @Override
  public <T> void writeLater(MessageWriter<T> writer, T message) {
    Objects.requireNonNull(current()).writeLater(writer, message);
  }

  /** Counts a loop that begins, or with -1 ends. */
  synchronized void count(int change) {
    loops += change;
  }

  /** Makes this the thread's piece, and returns the one that it had. */
  @Nullable Piece enter(@Nullable Piece piece) {
    Piece previous = byThread.get();
    byThread.set(piece);
    return previous;
  }
}
