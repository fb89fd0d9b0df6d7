package dev.covey.remote.internal.http;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.covey.remote.RemoteLimit;
import dev.covey.remote.internal.Limits;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The listening socket and its threads: one for each request in progress, and all daemons. */
public final class HttpTransport {
  /** Threads for requests that are being read, answered or refused. Past them, clients are cut. */
  private static final int SPARE_THREADS = 128;

  private static final int BACKLOG = 512;
  private static final long IDLE_THREAD_SECONDS = 10;
  private static final long FAREWELL_MILLIS = 500;

  @SuppressWarnings(
      "ThreadLocalUsage") // Only this transport's own threads use it, and they end with it.
  private final ThreadLocal<Deadline> deadlines = new ThreadLocal<>();

  private final Router router;
  private final int clientMillis;
  private final HttpServer server;
  private final URI uri;
  private final ExecutorService workers;
  private final ScheduledThreadPoolExecutor timer;

  /** Starts to listen. */
  public HttpTransport(InetSocketAddress address, Router router, Limits limits) {
    this.router = router;
    clientMillis = limits.of(RemoteLimit.CLIENT_MILLIS);
    server = bind(address);
    uri =
        URI.create(
            "http://" + hostOf(address.getAddress()) + ":" + server.getAddress().getPort() + "/");
    ThreadFactory daemons =
        task -> {
          Thread thread = new Thread(task, "covey-remote-" + uri.getPort());
          thread.setDaemon(true);
          return thread;
        };
    int threads =
        limits.of(RemoteLimit.WAITING_REQUESTS) + limits.of(RemoteLimit.WATCHES) + SPARE_THREADS;
    workers =
        new ThreadPoolExecutor(
            0, threads, IDLE_THREAD_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), daemons);
    timer = new ScheduledThreadPoolExecutor(1, daemons, new ThreadPoolExecutor.DiscardPolicy());
    timer.setRemoveOnCancelPolicy(true);
    server.setExecutor(exchange -> workers.execute(() -> runOnTheClock(exchange)));
    server.createContext("/", this::handle);
    // The server's own thread is a daemon only if the thread that starts it is one.
    CompletableFuture.runAsync(server::start, workers).join();
  }

  public URI uri() {
    return uri;
  }

  /** Gives the last replies a moment to leave, then drops all clients and frees the port. */
  public void close() {
    boolean interrupted = Thread.interrupted();
    workers.shutdown();
    interrupted |= awaitWorkers();
    workers.shutdownNow();
    server.stop(0);
    interrupted |= awaitWorkers();
    timer.shutdownNow();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns whether the wait was interrupted. */
  private boolean awaitWorkers() {
    try {
      workers.awaitTermination(FAREWELL_MILLIS, TimeUnit.MILLISECONDS);
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  /** The JDK's task reads the request's head before it calls the handler, so time starts here. */
  private void runOnTheClock(Runnable exchange) {
    Deadline deadline = new Deadline(timer, clientMillis);
    deadlines.set(deadline);
    deadline.start();
    try {
      exchange.run();
    } finally {
      deadline.stop();
      deadlines.remove();
    }
  }

  private void handle(HttpExchange exchange) throws IOException {
    try {
      router.handle(exchange, Objects.requireNonNull(deadlines.get()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The client is too slow, or the server is closing.");
    } catch (OutOfMemoryError | StackOverflowError e) {
      // After an Error, the JDK's server would leave the connection open for good.
      throw new IOException(e);
    }
  }

  private static HttpServer bind(InetSocketAddress address) {
    try {
      return HttpServer.create(address, BACKLOG);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The remote server cannot listen on "
              + address.getAddress().getHostAddress()
              + ":"
              + address.getPort()
              + " ("
              + e.getMessage()
              + "). If the port is in use, stop the program that has it or choose another port.",
          e);
    }
  }

  /** A host under which this machine reaches a server on the address. */
  private static String hostOf(InetAddress address) {
    String text = address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress();
    return text.contains(":") ? "[" + text.replaceFirst("%.*", "") + "]" : text;
  }
}
