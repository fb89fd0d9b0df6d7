package dev.covey.remote.internal.rpc;

import dev.covey.remote.RemoteException;
import dev.covey.remote.RemoteLimit;
import dev.covey.remote.internal.Limits;
import dev.covey.remote.internal.Methods;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One watch: the app's thread puts events in, and a transport's thread takes them out. */
final class Subscription extends Letter {
  private static final System.Logger LOG = System.getLogger("dev.covey.remote");

  private final Request request;
  private final Limits limits;
  private final Deque<Outcome> unsent = new ArrayDeque<>();
  private Methods.@Nullable Watch watch;
  private volatile boolean ended;
  private boolean nudged;

  Subscription(Request request, Limits limits) {
    this.request = request;
    this.limits = limits;
  }

  @Override
  boolean step(Dispatcher dispatcher) {
    try {
      watch = dispatcher.open(request);
    } catch (Throwable thrown) { // Whatever a method does, the app goes on.
      endWith(Outcome.failed(thrown));
    }
    return true;
  }

  @Override
  void refuse(RemoteException reason) {
    endWith(Outcome.failed(reason));
  }

  /** Asks the watch for an event, on the app's thread, and says whether it is still open. */
  boolean pump() {
    if (ended || watch == null) {
      release();
      return false;
    }
    try {
      Object event = watch.poll();
      if (event != null) {
        put(Outcome.of(event));
      }
    } catch (Throwable thrown) {
      put(Outcome.failed(thrown));
    }
    return true;
  }

  /** Ends the stream and frees what it holds in the world, on the app's thread. */
  void release() {
    end();
    try {
      if (watch != null) {
        watch.close();
      }
    } catch (Throwable thrown) {
      LOG.log(System.Logger.Level.WARNING, "Closing " + request.method() + " failed.", thrown);
    }
    watch = null;
  }

  synchronized void end() {
    ended = true;
    notifyAll();
  }

  /** Makes {@link #take} return early. */
  synchronized void nudge() {
    nudged = true;
    notifyAll();
  }

  synchronized boolean isOver() {
    return ended && unsent.isEmpty();
  }

  /** The next event; or null after this long, after a nudge, or at the end. */
  synchronized @Nullable Outcome take(long millis) throws InterruptedException {
    long left = TimeUnit.MILLISECONDS.toNanos(millis);
    long deadline = System.nanoTime() + left;
    while (unsent.isEmpty() && !ended && !nudged && left > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
      left = deadline - System.nanoTime();
    }
    nudged = false;
    return unsent.poll();
  }

  private synchronized void put(Outcome event) {
    if (unsent.size() < limits.of(RemoteLimit.UNSENT_EVENTS)) {
      unsent.add(event);
      notifyAll();
    } else {
      refuse(
          limits.exceeded(
              RemoteLimit.UNSENT_EVENTS,
              "The watch has ended, since its client fell %d events behind",
              "Open it again and read faster"));
    }
  }

  private synchronized void endWith(Outcome last) {
    unsent.add(last);
    end();
  }
}
