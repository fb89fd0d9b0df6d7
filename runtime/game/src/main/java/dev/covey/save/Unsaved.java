package dev.covey.save;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;

/**
 * Keeps its entity and all below it out of saved games, and out of the way of a load. A component
 * of the view can ask for it with {@code @Require(Unsaved.class)}.
 */
@Component
@Reflect
public record Unsaved() {}
