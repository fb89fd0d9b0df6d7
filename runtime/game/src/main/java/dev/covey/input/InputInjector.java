package dev.covey.input;

import dev.covey.annotation.Resource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;

/**
 * The way in for input, from a window, a test or a replay. What is sent takes effect in the next
 * {@link InputUpdate}, in the order of sending. Any thread may send.
 */
@Resource
public final class InputInjector {
  final List<InputMessage> applied = new ArrayList<>();
  private final List<InputMessage> appliedView = Collections.unmodifiableList(applied);
  private final Queue<InputMessage> queue = new ArrayDeque<>();

  InputInjector() {}

  /** Queues a message. */
  public synchronized InputInjector send(InputMessage message) {
    queue.add(Objects.requireNonNull(message, "message"));
    return this;
  }

  /** Queues messages that take effect in one frame. */
  public synchronized InputInjector sendAll(List<? extends InputMessage> messages) {
    queue.addAll(List.copyOf(messages));
    return this;
  }

  /** Presses a key, which means and types what {@link Key#onUsLayout} says. */
  public InputInjector press(KeyCode code) {
    Key key = Key.onUsLayout(code);
    String text = key instanceof Key.Text typed ? typed.text() : code == KeyCode.SPACE ? " " : "";
    return send(new KeyboardInput(code, key, true, text, false));
  }

  /** Presses a mouse button. */
  public InputInjector press(MouseButton button) {
    return send(new MouseButtonInput(button, true));
  }

  /** Releases a key. */
  public InputInjector release(KeyCode code) {
    return send(new KeyboardInput(code, Key.onUsLayout(code), false, "", false));
  }

  /** Releases a mouse button. */
  public InputInjector release(MouseButton button) {
    return send(new MouseButtonInput(button, false));
  }

  /** Presses and releases a key in one frame. */
  public synchronized InputInjector tap(KeyCode code) {
    return press(code).release(code);
  }

  /** Presses and releases a mouse button in one frame. */
  public synchronized InputInjector tap(MouseButton button) {
    return press(button).release(button);
  }

  /**
   * The input that the latest frame applied, in order. It is a live view for systems and the app's
   * thread: copy it to record, and give the copy to {@link #sendAll} to replay.
   */
  public List<InputMessage> frame() {
    return appliedView;
  }

  synchronized int waiting() {
    return queue.size();
  }

  synchronized InputMessage take() {
    return queue.remove();
  }
}
