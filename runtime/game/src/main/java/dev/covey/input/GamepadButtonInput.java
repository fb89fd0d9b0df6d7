package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;
import dev.covey.ecs.Entity;

/**
 * A gamepad's button crossed a threshold of its {@link GamepadSettings}, or was let go by a loss of
 * the focus or the device.
 *
 * @param gamepad the gamepad's entity
 * @param button the button
 * @param pressed whether it is down
 */
@Message
@Reflect
public record GamepadButtonInput(Entity gamepad, GamepadButton button, boolean pressed) {}
