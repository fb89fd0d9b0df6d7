package dev.covey.remote.internal.rpc;

import dev.covey.remote.RemoteException;
import dev.covey.remote.RemoteLimit;
import dev.covey.remote.internal.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Holds requests until the app's thread runs them. That thread never waits for a client. */
public final class Mailbox {
  private final Dispatcher dispatcher;
  private final Limits limits;
  private final int requestsPerFrame;
  private final long nanosPerFrame;
  private final Deque<Letter> waiting = new ArrayDeque<>();

  /** Only the app's thread uses these two. */
  private final List<Subscription> watches = new ArrayList<>();

  private final List<Letter> answered = new ArrayList<>();

  private volatile boolean hasWork;
  private boolean closed;

  public Mailbox(Dispatcher dispatcher, Limits limits) {
    this.dispatcher = dispatcher;
    this.limits = limits;
    requestsPerFrame = limits.of(RemoteLimit.REQUESTS_PER_FRAME);
    nanosPerFrame = TimeUnit.MILLISECONDS.toNanos(limits.of(RemoteLimit.MILLIS_PER_FRAME));
  }

  /** Runs one frame's share of the requests, then polls the watches. */
  public void drain() {
    if (hasWork) {
      runRequests();
      pumpWatches();
      // Only now, since a thread that wakes may take the core on which the requests run.
      answered.forEach(Letter::finish);
      answered.clear();
      synchronized (this) {
        hasWork = !waiting.isEmpty() || !watches.isEmpty();
      }
    }
  }

  /** Refuses all that waits or comes later, and ends the watches. It runs on the app's thread. */
  public void close() {
    synchronized (this) {
      closed = true;
      waiting.forEach(letter -> turnAway(letter, closing()));
      waiting.clear();
    }
    watches.forEach(Subscription::release);
    watches.clear();
  }

  /** Hands a letter to the app's thread, and waits until it is finished or refused. */
  void deliver(Letter letter) throws InterruptedException {
    synchronized (this) {
      if (closed) {
        turnAway(letter, closing());
      } else if (waiting.size() >= limits.of(RemoteLimit.WAITING_REQUESTS)) {
        turnAway(
            letter,
            limits.exceeded(
                RemoteLimit.WAITING_REQUESTS,
                "The server is busy: %d requests wait for a frame",
                "Try again later"));
      } else {
        waiting.add(letter);
        hasWork = true;
      }
    }
    letter.await();
  }

  private void runRequests() {
    long start = System.nanoTime();
    for (int run = 0; run < requestsPerFrame; run++) {
      Letter letter = first();
      if (letter == null) {
        return;
      }
      if (letter.step(dispatcher)) {
        removeFirst();
        if (letter instanceof Subscription watch) {
          watches.add(watch);
        }
        answered.add(letter);
      }
      if (System.nanoTime() - start >= nanosPerFrame) {
        return;
      }
    }
  }

  /** Every watch is polled in every frame, since messages and removals do not keep. */
  private void pumpWatches() {
    for (int i = watches.size() - 1; i >= 0; i--) {
      if (!watches.get(i).pump()) {
        watches.remove(i);
      }
    }
  }

  private synchronized @Nullable Letter first() {
    return waiting.peek();
  }

  private synchronized void removeFirst() {
    waiting.remove();
  }

  private static void turnAway(Letter letter, RemoteException reason) {
    letter.refuse(reason);
    letter.finish();
  }

  private static RemoteException closing() {
    return new RemoteException(
        RemoteException.INTERNAL_ERROR, "The app has closed, so the request did not run.");
  }
}
