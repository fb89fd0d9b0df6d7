package dev.covey.scene.internal;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;

/**
 * Stands for a {@code DespawnOnEnter} in a scene: the path of the state's type, and its value as
 * RON.
 */
@Component
@Reflect(path = "covey.DespawnOnEnter")
public record EnterScope(String state, String value) {}
