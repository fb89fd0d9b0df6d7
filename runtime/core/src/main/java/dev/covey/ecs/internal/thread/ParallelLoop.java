package dev.covey.ecs.internal.thread;

import dev.covey.ecs.internal.Failures;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered, independent pieces on a world's threads. One is made once and used many times. */
public final class ParallelLoop extends SharedWork {
  private final Workers workers;
  private final IntConsumer body;
  private int pieces;
  private int claimed;
  private int finished;
  private int failedPiece;
  private @Nullable Throwable failure;

  public ParallelLoop(Workers workers, IntConsumer body) {
    this.workers = workers;
    this.body = body;
  }

  /** Runs every piece, even if some throw, and then throws what the lowest of those threw. */
  public void run(int count) {
    pieces = count;
    claimed = 0;
    finished = 0;
    failure = null;
    if (count > 1 && workers.threads() > 1) {
      workers.run(this, count);
    } else {
      for (int piece = 0; piece < count; piece++) {
        execute(piece);
      }
    }
    Failures.rethrow(failure);
  }

  @Override
  public int claim(int limit) {
    return claimed < pieces ? claimed++ : NONE;
  }

  @Override
  public void execute(int piece) {
    try {
      body.accept(piece);
    } catch (RuntimeException | Error e) {
      fail(piece, e);
    }
  }

  @Override
  public void finish(int piece) {
    finished++;
  }

  @Override
  public boolean isDone(int limit) {
    return finished == pieces;
  }

  private synchronized void fail(int piece, Throwable thrown) {
    if (failure == null || piece < failedPiece) {
      failure = thrown;
      failedPiece = piece;
    }
  }
}
