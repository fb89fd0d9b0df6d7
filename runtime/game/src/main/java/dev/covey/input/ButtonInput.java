package dev.covey.input;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import dev.covey.reflect.TypeKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Which buttons are held, and which went down or came up this frame. A button that did both is just
 * pressed and just released. No method allocates once the lists have grown.
 *
 * @param <T> the kind of button, compared by {@code equals}
 */
@Resource
@Reflect
public final class ButtonInput<T> {
  // Few buttons are down at once, so a list beats a hash set, and it keeps their order.
  final List<T> pressed;
  final List<T> justPressed;
  final List<T> justReleased;
  private final transient List<T> pressedView;
  private final transient List<T> justPressedView;
  private final transient List<T> justReleasedView;

  /** With nothing pressed. */
  public ButtonInput() {
    this(List.of(), List.of(), List.of());
  }

  ButtonInput(List<T> pressed, List<T> justPressed, List<T> justReleased) {
    this.pressed = new ArrayList<>(pressed);
    this.justPressed = new ArrayList<>(justPressed);
    this.justReleased = new ArrayList<>(justReleased);
    pressedView = Collections.unmodifiableList(this.pressed);
    justPressedView = Collections.unmodifiableList(this.justPressed);
    justReleasedView = Collections.unmodifiableList(this.justReleased);
  }

  /** The key of the resource for this kind of button. */
  public static <T> TypeKey<ButtonInput<T>> key(Class<T> type) {
    return TypeKey.generic(ButtonInput.class, TypeKey.of(type));
  }

  /** Presses a button, and returns false if it was held already. */
  public boolean press(T button) {
    if (pressed(Objects.requireNonNull(button, "button"))) {
      return false;
    }
    pressed.add(button);
    addOnce(justPressed, button);
    return true;
  }

  /** Releases a button, and returns false if it was not held. */
  public boolean release(T button) {
    if (!pressed.remove(button)) {
      return false;
    }
    addOnce(justReleased, button);
    return true;
  }

  /** Releases every held button. */
  public void releaseAll() {
    for (int i = 0; i < pressed.size(); i++) {
      addOnce(justReleased, pressed.get(i));
    }
    pressed.clear();
  }

  /** Whether the button is held. */
  public boolean pressed(T button) {
    return pressed.contains(button);
  }

  /** Whether the button went down this frame. */
  public boolean justPressed(T button) {
    return justPressed.contains(button);
  }

  /** Whether the button came up this frame. */
  public boolean justReleased(T button) {
    return justReleased.contains(button);
  }

  /** Whether either button is held. */
  public boolean anyPressed(T first, T second) {
    return pressed(first) || pressed(second);
  }

  /** Whether any of the buttons is held. */
  public boolean anyPressed(List<? extends T> buttons) {
    return countIn(pressed, buttons) > 0;
  }

  /** Whether both buttons are held. */
  public boolean allPressed(T first, T second) {
    return pressed(first) && pressed(second);
  }

  /** Whether all of the buttons are held; true of none. */
  public boolean allPressed(List<? extends T> buttons) {
    return countIn(pressed, buttons) == buttons.size();
  }

  /** Whether either button is just pressed. */
  public boolean anyJustPressed(T first, T second) {
    return justPressed(first) || justPressed(second);
  }

  /** Whether any of the buttons is just pressed. */
  public boolean anyJustPressed(List<? extends T> buttons) {
    return countIn(justPressed, buttons) > 0;
  }

  /** Whether both buttons are just pressed. */
  public boolean allJustPressed(T first, T second) {
    return justPressed(first) && justPressed(second);
  }

  /** Whether all of the buttons are just pressed; true of none. */
  public boolean allJustPressed(List<? extends T> buttons) {
    return countIn(justPressed, buttons) == buttons.size();
  }

  /** Whether either button is just released. */
  public boolean anyJustReleased(T first, T second) {
    return justReleased(first) || justReleased(second);
  }

  /** Whether any of the buttons is just released. */
  public boolean anyJustReleased(List<? extends T> buttons) {
    return countIn(justReleased, buttons) > 0;
  }

  /** Whether both buttons are just released. */
  public boolean allJustReleased(T first, T second) {
    return justReleased(first) && justReleased(second);
  }

  /** Whether all of the buttons are just released; true of none. */
  public boolean allJustReleased(List<? extends T> buttons) {
    return countIn(justReleased, buttons) == buttons.size();
  }

  /** The held buttons in the order of pressing: a live, read-only view. */
  public List<T> pressedButtons() {
    return pressedView;
  }

  /** The buttons that went down this frame, in order: a live, read-only view. */
  public List<T> justPressedButtons() {
    return justPressedView;
  }

  /** The buttons that came up this frame, in order: a live, read-only view. */
  public List<T> justReleasedButtons() {
    return justReleasedView;
  }

  /** Hides a press from later systems, and returns whether there was one. The button stays held. */
  public boolean clearJustPressed(T button) {
    return justPressed.remove(button);
  }

  /** Hides a release from later systems, and returns whether there was one. */
  public boolean clearJustReleased(T button) {
    return justReleased.remove(button);
  }

  /** Starts a frame: forgets what just happened, and keeps what is held. */
  public void clear() {
    justPressed.clear();
    justReleased.clear();
  }

  /** Forgets a button, without its being just released. */
  public void reset(T button) {
    pressed.remove(button);
    justPressed.remove(button);
    justReleased.remove(button);
  }

  /** Forgets every button. */
  public void resetAll() {
    pressed.clear();
    clear();
  }

  @Override
  public String toString() {
    return "ButtonInput[pressed="
        + pressed
        + ", justPressed="
        + justPressed
        + ", justReleased="
        + justReleased
        + "]";
  }

  boolean hasJustChanged() {
    return !justPressed.isEmpty() || !justReleased.isEmpty();
  }

  private void addOnce(List<T> list, T button) {
    if (!list.contains(button)) {
      list.add(button);
    }
  }

  private int countIn(List<T> list, List<? extends T> buttons) {
    int count = 0;
    for (int i = 0; i < buttons.size(); i++) {
      if (list.contains(buttons.get(i))) {
        count++;
      }
    }
    return count;
  }
}
