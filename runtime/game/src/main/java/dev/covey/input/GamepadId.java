package dev.covey.input;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;

/**
 * The device that an entity stands for. It stays while the device is unplugged.
 *
 * @param id the device's number
 */
@Component
@Reflect
public record GamepadId(int id) {}
