package dev.covey.input;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Require;
import org.joml.Vector2f;

/** The state of a connected gamepad, read through the entity's {@link GamepadSettings}. */
@Component
@Reflect
@Require(GamepadSettings.class)
@SuppressWarnings("EnumOrdinal") // Arrays by ordinal hold the values without boxing.
public final class Gamepad {
  final String name;
  ButtonInput<GamepadButton> buttons = new ButtonInput<>();
  float[] rawButtons = new float[GamepadButton.values().length];
  float[] rawAxes = new float[GamepadAxis.values().length];
  GamepadSettings settings = GamepadSettings.DEFAULT;

  Gamepad(String name) {
    this.name = name;
  }

  /** The device's name. */
  public String name() {
    return name;
  }

  /** The buttons, each either up or down. */
  public ButtonInput<GamepadButton> buttons() {
    return buttons;
  }

  /** How far a button is down, from 0 to 1, after its dead zone. */
  public float value(GamepadButton button) {
    return settings.buttons().apply(raw(button));
  }

  /**
   * An axis from -1 to 1, after its stick's dead zone. A stick's two axes never exceed length 1.
   */
  public float axis(GamepadAxis axis) {
    boolean left = axis == GamepadAxis.LEFT_STICK_X || axis == GamepadAxis.LEFT_STICK_Y;
    float x = raw(left ? GamepadAxis.LEFT_STICK_X : GamepadAxis.RIGHT_STICK_X);
    float y = raw(left ? GamepadAxis.LEFT_STICK_Y : GamepadAxis.RIGHT_STICK_Y);
    float travel = (float) Math.sqrt(x * x + y * y);
    float length = (left ? settings.leftStick() : settings.rightStick()).apply(travel);
    return length == 0 ? 0 : raw(axis) / travel * length;
  }

  /** What the device last reported for a button. */
  public float raw(GamepadButton button) {
    return rawButtons[button.ordinal()];
  }

  /** What the device last reported for an axis. */
  public float raw(GamepadAxis axis) {
    return rawAxes[axis.ordinal()];
  }

  /** Writes the left stick's axes into the vector, and returns it. */
  public Vector2f leftStick(Vector2f into) {
    return into.set(axis(GamepadAxis.LEFT_STICK_X), axis(GamepadAxis.LEFT_STICK_Y));
  }

  /** Writes the right stick's axes into the vector, and returns it. */
  public Vector2f rightStick(Vector2f into) {
    return into.set(axis(GamepadAxis.RIGHT_STICK_X), axis(GamepadAxis.RIGHT_STICK_Y));
  }

  /** Writes the directional pad into the vector, with right and up positive, and returns it. */
  public Vector2f dpad(Vector2f into) {
    return into.set(
        value(GamepadButton.DPAD_RIGHT) - value(GamepadButton.DPAD_LEFT),
        value(GamepadButton.DPAD_UP) - value(GamepadButton.DPAD_DOWN));
  }
}
