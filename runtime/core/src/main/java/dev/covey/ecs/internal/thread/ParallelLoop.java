package dev.covey.ecs.internal.thread;

import dev.covey.ecs.internal.Failures;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered, independent pieces on a world's threads. One is made once and used many times. */
public final class ParallelLoop extends SharedWork {
  private final Workers workers;
  private final IntConsumer body;
  private final List<Piece> outputs = new ArrayList<>();
  private final BitSet done = new BitSet();
  private @Nullable Piece outer;
  private int pieces;
  private int claimed;

  private int failedPiece;
  private @Nullable Throwable failure;

  public ParallelLoop(Workers workers, IntConsumer body) {
    this.workers = workers;
    this.body = body;
  }

  /**
   * Runs every piece, even if some throw, passes on what they wrote, and then throws what the
   * lowest threw.
   */
  public void run(int count) {
    pieces = count;
    claimed = 0;

    failure = null;
    done.clear();
    while (outputs.size() < count) {
      outputs.add(new Piece(this, outputs.size()));
    }
    RunningPieces running = workers.pieces();
    outer = running.current();
    running.count(1);
    try {
      if (count > 1 && workers.threads() > 1) {
        workers.run(this, count);
      } else {
        for (int piece = 0; piece < count; piece++) {
          execute(piece);
          finish(piece);
        }
      }
    } finally {
      running.count(-1);
    }
    for (int piece = 0; piece < count; piece++) {
      try {
        outputs.get(piece).handOver();
      } catch (RuntimeException | Error e) {
        fail(piece, e);
      }
    }
    Failures.rethrow(failure);
  }

  /** Pieces are claimed in order, so each earlier one has a thread, and the wait ends. */
  void awaitPiecesBefore(int piece) {
    workers.helpUntil(this, piece);
    if (outer != null) {
      // Only one piece of this loop is here at a time.
      outer.awaitTurn();
    }
  }

  @Override
  public int claim(int limit) {
    return claimed < Math.min(pieces, limit) ? claimed++ : NONE;
  }

  @Override
  public void execute(int piece) {
    Piece previous = workers.pieces().enter(outputs.get(piece));
    try {
      body.accept(piece);
    } catch (RuntimeException | Error e) {
      fail(piece, e);
    } finally {
      workers.pieces().enter(previous);
    }
  }

  @Override
  public void finish(int piece) {
    done.set(piece);
  }

  @Override
  public boolean isDone(int limit) {
    return done.nextClearBit(0) >= limit;
  }

  private synchronized void fail(int piece, Throwable thrown) {
    if (failure == null || piece < failedPiece) {
      failure = thrown;
      failedPiece = piece;
    }
  }
}
