package dev.covey.input;

import dev.covey.annotation.Reflect;

/** A button of the mouse. */
@Reflect
public enum MouseButton {
  LEFT,
  RIGHT,
  MIDDLE,
  BACK,
  FORWARD,
  BUTTON_6,
  BUTTON_7,
  BUTTON_8
}
