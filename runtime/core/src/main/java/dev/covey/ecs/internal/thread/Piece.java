package dev.covey.ecs.internal.thread;

import dev.covey.ecs.MessageWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One piece of a parallel loop, which keeps what its rows write until the loop is over. */
public final class Piece {
  /** A stand-in for something that threads cannot share. It is reused from loop to loop. */
  public interface Draft {
    /** What it stands in for. */
    Object original();

    /** Adds what it holds to the original, and empties itself. */
    void handOver();
  }

  private final ParallelLoop loop;
  private final int number;
  private final List<Draft> drafts = new ArrayList<>(0);
  private final List<Object> writersAndMessages = new ArrayList<>(0);
  private boolean hasTurn;

  Piece(ParallelLoop loop, int number) {
    this.loop = loop;
    this.number = number;
  }

  /** This piece's stand-in for the object, or null if it has none yet. */
  public @Nullable Draft draftOf(Object original) {
    for (int i = 0; i < drafts.size(); i++) {
      if (drafts.get(i).original().equals(original)) {
        return drafts.get(i);
      }
    }
    return null;
  }

  public void add(Draft draft) {
    drafts.add(draft);
  }

  /** Waits until all earlier pieces are done, also those of the loops around this one. */
  public void awaitTurn() {
    if (!hasTurn) {
      loop.awaitPiecesBefore(number);
      hasTurn = true;
    }
  }

  <T> void writeLater(MessageWriter<T> writer, T message) {
    writersAndMessages.add(writer);
    writersAndMessages.add(message);
  }

  /**
   * Passes on all that was kept. It is called for each piece in order, on the loop's own thread.
   */
  @SuppressWarnings("unchecked") // Each message follows its own writer.
  void handOver() {
    hasTurn = false;
    for (int i = 0; i < drafts.size(); i++) {
      drafts.get(i).handOver();
    }
    try {
      for (int i = 0; i < writersAndMessages.size(); i += 2) {
        ((MessageWriter<Object>) writersAndMessages.get(i)).write(writersAndMessages.get(i + 1));
      }
    } finally {
      writersAndMessages.clear();
    }
  }
}
