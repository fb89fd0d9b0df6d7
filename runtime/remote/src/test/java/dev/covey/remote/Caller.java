package dev.covey.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One raw connection to a test's server, so that a test can send what a library would not. */
final class Caller implements AutoCloseable {
  private final Socket socket = new Socket();
  private final ByteArrayOutputStream received = new ByteArrayOutputStream();
  private volatile boolean ended;

  @SuppressWarnings("AddressSelection")
  Caller(int port, String text) {
    try {
      socket.setReceiveBufferSize(1 << 16);
      socket.connect(new InetSocketAddress("127.0.0.1", port));
      socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text of a POST, with one character a byte. */
  static String post(String body, String... headers) {
    String bytes = new String(body.getBytes(UTF_8), ISO_8859_1);
    List<String> lines = new ArrayList<>(List.of(headers));
    lines.add("Content-Length: " + bytes.length());
    return head("POST /", lines.toArray(String[]::new)) + bytes;
  }

  static String head(String start, String... headers) {
    List<String> lines = new ArrayList<>(List.of(headers));
    if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
      lines.add("Host: localhost");
    }
    return start + " HTTP/1.1\r\n" + String.join("\r\n", lines) + "\r\n\r\n";
  }

  /** Until this is called, the client reads nothing. */
  Caller listen() {
    new Thread(
            () -> {
              try {
                socket.getInputStream().transferTo(received);
                ended = true;
              } catch (IOException reset) {
                ended = true;
              }
            })
        .start();
    return this;
  }

  boolean hasEnded() {
    return ended;
  }

  boolean hasHead() {
    return received.toString(UTF_8).contains("\r\n\r\n");
  }

  int status() {
    return Integer.parseInt(received.toString(UTF_8).substring(9, 12));
  }

  List<String> header(String name) {
    return part(0)
        .lines()
        .filter(line -> line.regionMatches(true, 0, name + ": ", 0, name.length() + 2))
        .map(line -> line.substring(name.length() + 2))
        .toList();
  }

  String body() {
    return part(1);
  }

  /** The replies of the events that came as one chunk each. */
  List<String> events() {
    return Arrays.stream(body().split("\r\n", -1))
        .filter(chunk -> chunk.startsWith("data: ") && chunk.endsWith("\n\n"))
        .map(chunk -> chunk.substring(6).strip())
        .toList();
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String part(int index) {
    String[] parts = received.toString(UTF_8).split("\r\n\r\n", 2);
    return index < parts.length ? parts[index] : "";
  }
}
