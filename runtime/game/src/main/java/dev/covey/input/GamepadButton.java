package dev.covey.input;

import dev.covey.annotation.Reflect;

/** A gamepad's button. Face buttons are named by place: {@code SOUTH} is an Xbox pad's A. */
@Reflect
public enum GamepadButton {
  SOUTH,
  EAST,
  WEST,
  NORTH,
  LEFT_BUMPER,
  RIGHT_BUMPER,
  LEFT_TRIGGER,
  RIGHT_TRIGGER,
  SELECT,
  START,
  MODE,
  LEFT_THUMB,
  RIGHT_THUMB,
  DPAD_UP,
  DPAD_RIGHT,
  DPAD_DOWN,
  DPAD_LEFT
}
