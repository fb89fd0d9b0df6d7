package dev.covey.remote.inspector;

import static dev.covey.remote.inspector.Inspected.at;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covey.remote.internal.Trees;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, driven through chromedriver. The game's frames run while it works. */
final class Browser implements AutoCloseable {
  static final String TAB = "\uE004";
  static final String ENTER = "\uE007";
  static final String ESCAPE = "\uE00C";
  static final String END = "\uE010";
  static final String LEFT = "\uE012";
  static final String UP = "\uE013";
  static final String RIGHT = "\uE014";
  static final String DOWN = "\uE015";
  static final String DELETE = "\uE017";
  static final String F8 = "\uE038";
  static final String F9 = "\uE039";

  private static final String SELECT_ALL = "\uE009a\uE000";
  private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Supplier<Inspected> game;
  private final Process driver;
  private String address;

  Browser(Path profile, Supplier<Inspected> game) throws IOException {
    this.game = game;
    this.driver = new ProcessBuilder("chromedriver", "--port=0").redirectErrorStream(true).start();
    try {
      address = "http://127.0.0.1:" + portOf(driver) + "/session";
      Map<String, ?> options =
          Map.of("binary", onPath("chromium").orElseThrow().toString(), "args", flags(profile));
      Map<String, ?> wanted = Map.of("alwaysMatch", Map.of("goog:chromeOptions", options));
      address += "/" + at(post("", Map.of("capabilities", wanted)), "sessionId");
    } catch (IOException | RuntimeException | AssertionError e) {
      stopDriver();
      throw e;
    }
  }

  static boolean isInstalled() {
    return onPath("chromium").isPresent() && onPath("chromedriver").isPresent();
  }

  void open(String page) {
    post("/url", Map.of("url", page));
  }

  /** Sends keys to what has the focus. */
  void press(String keys) {
    post(
        "/element/" + at(run("return document.activeElement"), ELEMENT) + "/value",
        Map.of("text", keys));
  }

  /** Replaces the text of the control with this label. */
  void type(String label, String keys) {
    post(sees(labelled(label), "") + "/value", Map.of("text", SELECT_ALL + keys));
  }

  void click(String selector) {
    post(sees(selector, "") + "/click", Map.of());
  }

  void acceptDialog() {
    until(
        "a dialog",
        () ->
            game.get().send("POST", URI.create(address + "/alert/accept"), "{}").get("value")
                == null);
  }

  /** Waits for an element that has this in its value or its text, and returns its address. */
  String sees(String selector, String text) {
    String script =
        """
        return [...document.querySelectorAll(arguments[0])].filter((e) =>
          (e.closest("select") ?? e).checkVisibility()
            && (e.value || e.textContent).includes(arguments[1]))
        """;
    List<Object> found = new ArrayList<>();
    until(text + " in " + selector, () -> found.addAll((List<?>) run(script, selector, text)));
    return "/element/" + at(found, 0, ELEMENT);
  }

  void until(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - end > 0) {
        throw new AssertionError(
            "Never saw " + what + ":\n" + run("return document.body.innerText"));
      }
      for (int i = 0; i < 10; i++) {
        game.get().frame();
      }
    }
  }

  Object run(String script, Object... arguments) {
    return post("/execute/sync", Map.of("script", script, "args", List.of(arguments)));
  }

  static String labelled(String label) {
    return "[aria-label='" + label + "']";
  }

  @Override
  public void close() {
    try {
      game.get().send("DELETE", URI.create(address), "");
    } finally {
      stopDriver();
    }
  }

  private void stopDriver() {
    driver.descendants().forEach(ProcessHandle::destroyForcibly);
    driver.destroyForcibly().onExit().join();
  }

  private Object post(String path, Map<String, ?> body) {
    Object value =
        game.get().send("POST", URI.create(address + path), Trees.print(body)).get("value");
    if (value instanceof Map<?, ?> failure && failure.containsKey("error")) {
      throw new AssertionError(path + " " + body + ": " + failure.get("message"));
    }
    return value;
  }

  private static List<String> flags(Path profile) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1200,960",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox"); // Chromium refuses to start as root without it.
    }
    return flags;
  }

  private static String portOf(Process driver) throws IOException {
    BufferedReader output = driver.inputReader(UTF_8);
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      Matcher started = Pattern.compile("successfully on port (\\d+)").matcher(line);
      if (started.find()) {
        return started.group(1);
      }
    }
    throw new IOException("chromedriver ended without naming its port");
  }

  private static Optional<Path> onPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
