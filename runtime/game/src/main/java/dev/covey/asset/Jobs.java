package dev.covey.asset;

import java.util.ArrayDeque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Background work, whose results wait for the frame. The threads end when there is none. */
final class Jobs {
  private final ThreadPoolExecutor pool;
  private final ArrayDeque<Runnable> results = new ArrayDeque<>();
  private int underWay;

  Jobs() {
    // More than the cores, because loaders wait for disks.
    int threads = Math.max(4, Runtime.getRuntime().availableProcessors());
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            5,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Jobs::newThread,
            new ThreadPoolExecutor.DiscardPolicy());
    pool.allowCoreThreadTimeOut(true);
  }

  /** The work throws nothing, and gives what is to be done on the frame's thread. */
  void submit(Supplier<Runnable> work) {
    follow(CompletableFuture.supplyAsync(work, pool));
  }

  synchronized void follow(CompletionStage<Runnable> work) {
    underWay++;
    work.thenAccept(this::deliver);
  }

  void publishResults() {
    for (Runnable result = next(); result != null; result = next()) {
      result.run();
    }
  }

  /** Returns whether there is a result; false if none will come, or not before the deadline. */
  synchronized boolean awaitResult(long deadline) {
    try {
      while (results.isEmpty() && underWay > 0 && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return !results.isEmpty();
  }

  synchronized boolean isIdle() {
    return underWay == 0 && results.isEmpty();
  }

  void close() {
    pool.shutdownNow();
  }

  private synchronized void deliver(Runnable result) {
    underWay--;
    results.add(result);
    notifyAll();
  }

  private synchronized @Nullable Runnable next() {
    return results.poll();
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "covey-assets");
    thread.setDaemon(true);
    return thread;
  }
}
