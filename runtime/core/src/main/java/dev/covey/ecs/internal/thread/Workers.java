package dev.covey.ecs.internal.thread;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** A world's threads. They start when there is work for them, and end when there long is none. */
public final class Workers {
  private static final int MOST_THREADS = 1024;
  private static final long IDLE_MILLIS = TimeUnit.SECONDS.toMillis(10);

  private final RunningPieces pieces = new RunningPieces();
  private final Object lock = new Object();
  private final List<SharedWork> open = new ArrayList<>();
  private volatile int threads = Runtime.getRuntime().availableProcessors();
  private int started;

  Workers() {}

  /** What each thread is doing in a parallel loop. */
  public RunningPieces pieces() {
    return pieces;
  }

  /** How many threads may work at once, the caller's included. */
  public int threads() {
    return threads;
  }

  public void setThreads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new IllegalArgumentException(
          "A world runs on 1 to " + MOST_THREADS + " threads, not " + count + ".");
    }
    synchronized (lock) {
      threads = count;
      lock.notifyAll();
    }
  }

  /** Whether work is being shared between threads at this moment. */
  public boolean isBusy() {
    synchronized (lock) {
      return !open.isEmpty();
    }
  }

  /**
   * Shares the work's pieces between this thread and the workers, and returns when all are done.
   */
  public void run(SharedWork work, int count) {
    synchronized (lock) {
      open.add(work);
      for (; started < Math.min(threads, count) - 1; started++) {
        Thread thread = new Thread(this::serve, "covey-worker-" + (started + 1));
        thread.setDaemon(true);
        thread.start();
      }
      lock.notifyAll();
    }
    try {
      helpUntil(work, count);
    } finally {
      synchronized (lock) {
        open.remove(work);
      }
    }
  }

  /** Does or waits for the pieces below {@code limit}. An interrupt is kept for the caller. */
  public void helpUntil(SharedWork work, int limit) {
    boolean interrupted = false;
    while (true) {
      int piece = SharedWork.NONE;
      synchronized (lock) {
        while (!work.isDone(limit) && (piece = work.claim(limit)) == SharedWork.NONE) {
          interrupted |= await(0);
        }
      }
      if (piece == SharedWork.NONE) {
        break;
      }
      execute(work, piece);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve() {
    while (true) {
      SharedWork work = null;
      int piece = SharedWork.NONE;
      synchronized (lock) {
        long idleSince = System.nanoTime();
        while (piece == SharedWork.NONE) {
          if (started >= threads
              || TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - idleSince) >= IDLE_MILLIS) {
            started--;
            return;
          }
          // Newest first: a system's parallel loop holds up all that waits for that system.
          for (int i = open.size() - 1; i >= 0 && piece == SharedWork.NONE; i--) {
            work = open.get(i);
            piece = work.claim(Integer.MAX_VALUE);
          }
          if (piece == SharedWork.NONE) {
            await(IDLE_MILLIS);
          }
        }
      }
      execute(Objects.requireNonNull(work), piece);
    }
  }

  private void execute(SharedWork work, int piece) {
    work.execute(piece);
    synchronized (lock) {
      work.finish(piece);
      lock.notifyAll();
    }
  }

  /** Returns whether the thread was interrupted. */
  @SuppressWarnings("WaitNotInLoop") // Each caller loops.
  private boolean await(long millis) {
    try {
      lock.wait(millis);
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }
}
