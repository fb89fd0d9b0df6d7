package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;
import dev.covey.ecs.Entity;

/**
 * An entity gained or lost its {@link Gamepad}.
 *
 * @param gamepad the gamepad's entity
 * @param connected whether it has it now
 */
@Message
@Reflect
public record GamepadConnection(Entity gamepad, boolean connected) {}
