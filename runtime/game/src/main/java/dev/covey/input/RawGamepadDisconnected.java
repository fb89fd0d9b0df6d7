package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;

/**
 * A gamepad was unplugged.
 *
 * @param id the device's number
 */
@Message
@Reflect
public record RawGamepadDisconnected(int id) implements InputMessage {}
