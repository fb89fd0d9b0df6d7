package dev.covey.remote.internal.http;

import com.sun.net.httpserver.HttpExchange;
import dev.covey.remote.internal.rpc.Client;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * Writes the answer to one HTTP request. The client is on the clock only while it is written to.
 */
final class Response implements Client {
  static final String JSON = "application/json";

  private static final int SLICE_BYTES = 1 << 16;
  private static final int NO_BODY = -1;
  private static final int STREAMED = 0;
  private static final long RESET_MILLIS = 20;
  private static final byte[] BLANK_LINES = {'\n', '\n'};

  private final HttpExchange exchange;
  private final Deadline deadline;

  Response(HttpExchange exchange, Deadline deadline) {
    this.exchange = exchange;
    this.deadline = deadline;
  }

  void header(String name, String value) {
    exchange.getResponseHeaders().add(name, value);
  }

  void send(int status, String type, String body) throws IOException {
    send(status, type, body.getBytes(StandardCharsets.UTF_8));
  }

  void send(int status, String type, byte[] body) throws IOException {
    header("Content-Type", type);
    if (body.length == 0 || exchange.getRequestMethod().equals("HEAD")) {
      begin(status, NO_BODY);
    } else {
      begin(status, body.length);
      write(body);
    }
  }

  void sendEmpty(int status) throws IOException {
    begin(status, NO_BODY);
  }

  @Override
  public void reply(String json) throws IOException {
    send(200, JSON, json);
  }

  @Override
  public void beginEvents() throws IOException {
    header("Content-Type", "text/event-stream");
    begin(200, STREAMED);
    write(new byte[0]);
  }

  @Override
  public void event(String json) throws IOException {
    write(("data: " + json + "\n\n").getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Only writing shows that a client has gone: the first write draws a reset, and the second fails.
   * Blank lines are no event to any reader, whereas Bevy's clients do not expect comments.
   */
  @Override
  public void probe() throws IOException, InterruptedException {
    write(BLANK_LINES);
    Thread.sleep(RESET_MILLIS);
    write(BLANK_LINES);
  }

  /** Ends the exchange. Closing the exchange itself would hide a failure, and leak its record. */
  void finish() throws IOException {
    deadline.start();
    exchange.getResponseBody().close();
  }

  /** Reads the rest of a refused request. Closing before that could destroy the refusal. */
  void discardRequest() throws IOException {
    if (!exchange.getRequestMethod().equals("HEAD")) {
      deadline.start();
      exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
    }
  }

  private void begin(int status, long length) throws IOException {
    deadline.start();
    exchange.sendResponseHeaders(status, length);
  }

  private void write(byte[] bytes) throws IOException {
    OutputStream out = exchange.getResponseBody();
    for (int from = 0; from < bytes.length; from += SLICE_BYTES) {
      deadline.start();
      out.write(bytes, from, Math.min(SLICE_BYTES, bytes.length - from));
    }
    out.flush();
    deadline.stop();
  }
}
