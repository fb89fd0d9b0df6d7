package dev.covey.remote.internal.http;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Frees one thread from a client that has stalled. The JDK's server has no time limits but JVM-wide
 * ones; it does use channels, though, which close when their thread is interrupted.
 */
final class Deadline {
  private final Thread thread = Thread.currentThread();
  private final ScheduledExecutorService timer;
  private final long millis;
  private @Nullable Future<?> alarm;
  private long round;

  Deadline(ScheduledExecutorService timer, long millis) {
    this.timer = timer;
    this.millis = millis;
  }

  /** Gives the client the full time, from now. */
  synchronized void start() {
    stop();
    long started = round;
    alarm = timer.schedule(() -> expire(started), millis, TimeUnit.MILLISECONDS);
  }

  synchronized void stop() {
    round++;
    if (alarm != null) {
      alarm.cancel(false);
      alarm = null;
    }
  }

  private synchronized void expire(long started) {
    if (started == round) {
      thread.interrupt();
    }
  }
}
