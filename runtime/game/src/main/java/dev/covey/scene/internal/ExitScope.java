package dev.covey.scene.internal;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;

/**
 * Stands for a {@code DespawnOnExit} in a scene: the path of the state's type, and its value as
 * RON.
 */
@Component
@Reflect(path = "covey.DespawnOnExit")
public record ExitScope(String state, String value) {}
