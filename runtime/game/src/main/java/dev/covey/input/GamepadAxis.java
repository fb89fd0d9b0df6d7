package dev.covey.input;

import dev.covey.annotation.Reflect;

/** A stick's axis, from -1 to 1, with right and up positive. Triggers are analogue buttons. */
@Reflect
public enum GamepadAxis {
  LEFT_STICK_X,
  LEFT_STICK_Y,
  RIGHT_STICK_X,
  RIGHT_STICK_Y
}
