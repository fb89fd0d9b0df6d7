package dev.covey.input;

import dev.covey.annotation.Component;
import dev.covey.annotation.Default;
import dev.covey.annotation.Reflect;
import java.util.Objects;

/**
 * How one gamepad's raw values are read. A stick's dead zone is round, so it keeps the direction.
 *
 * @param leftStick the left stick's dead zone
 * @param rightStick the right stick's dead zone
 * @param buttons the dead zone of triggers and other analogue buttons
 * @param releaseAt a held button comes up at this raw value or below
 * @param pressAt a button goes down at this raw value or above
 */
@Component
@Reflect
public record GamepadSettings(
    DeadZone leftStick, DeadZone rightStick, DeadZone buttons, float releaseAt, float pressAt) {
  /** What a new gamepad gets. */
  @Default
  public static final GamepadSettings DEFAULT =
      new GamepadSettings(
          new DeadZone(0.1f, 1), new DeadZone(0.1f, 1), new DeadZone(0.05f, 0.95f), 0.65f, 0.75f);

  /** Refuses thresholds unless {@code 0 <= releaseAt < pressAt <= 1}. */
  public GamepadSettings {
    Objects.requireNonNull(leftStick, "leftStick");
    Objects.requireNonNull(rightStick, "rightStick");
    Objects.requireNonNull(buttons, "buttons");
    Ranges.ordered("releaseAt", releaseAt, "pressAt", pressAt);
  }

  /** With this dead zone on both sticks. */
  public GamepadSettings withSticks(DeadZone zone) {
    return new GamepadSettings(zone, zone, buttons, releaseAt, pressAt);
  }
}
