package dev.covey.ecs.internal.query;

import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.thread.ParallelLoop;
import dev.covey.ecs.internal.thread.Workers;
import dev.covey.ecs.spi.QueryRows;
import dev.covey.ecs.spi.RowLoop;
import dev.covey.ecs.spi.Table;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Cuts a query's rows into pieces of one size, whatever the thread count, and shares them out. */
final class ParallelRows {
  private static final int PIECE_ROWS = 1024;

  private final QueryState query;
  private final ParallelLoop pieces;
  private Table[] tables = {};
  private int[] starts = {};
  private int[] ends = {};
  private int[] firstRunOfPiece = new int[2];
  private @Nullable RowLoop loop;

  ParallelRows(QueryState query, Workers workers) {
    this.query = query;
    this.pieces = new ParallelLoop(workers, this::runPiece);
  }

  /** Only one thread at a time may call this, and not from within the loop. */
  void run(RowLoop body) {
    loop = body;
    try {
      pieces.run(cut());
    } finally {
      loop = null;
    }
  }

  /** Short runs share a piece and long ones are split. Returns the number of pieces. */
  private int cut() {
    int runs = 0;
    int count = 0;
    int room = 0;
    query.begin();
    for (long run = query.nextRun(0, 0); run != QueryRows.END; ) {
      int position = (int) (run >>> 32);
      int end = query.runEnd(position, (int) run);
      for (int row = (int) run; row < end; runs++) {
        if (room == 0) {
          startPiece(count++, runs);
          room = PIECE_ROWS;
        }
        int length = Math.min(room, end - row);
        addRun(runs, query.tableAt(position), row, row + length);
        row += length;
        room -= length;
      }
      run = query.nextRun(position, end);
    }
    startPiece(count, runs);
    return count;
  }

  private void startPiece(int piece, int run) {
    if (piece == firstRunOfPiece.length) {
      firstRunOfPiece = Arrays.copyOf(firstRunOfPiece, Capacity.grow(piece, piece + 1));
    }
    firstRunOfPiece[piece] = run;
  }

  private void addRun(int run, Table table, int from, int to) {
    if (run == tables.length) {
      tables = Arrays.copyOf(tables, Capacity.grow(run, run + 1));
      starts = Arrays.copyOf(starts, tables.length);
      ends = Arrays.copyOf(ends, tables.length);
    }
    tables[run] = table;
    starts[run] = from;
    ends[run] = to;
  }

  private void runPiece(int piece) {
    RowLoop body = Objects.requireNonNull(loop);
    for (int run = firstRunOfPiece[piece]; run < firstRunOfPiece[piece + 1]; run++) {
      body.loop(tables[run], starts[run], ends[run]);
    }
  }
}
