/**
 * Moves data between a world and a scene, through the ECS's scene door.
 *
 * <p>{@code Extraction} takes what a {@code TypeChoice} allows out of a world, and {@code Spawning}
 * puts a scene into one. Neither knows a file format.
 *
 * <p>Mutable values are copied in both directions, so a scene and a world do not share them. In a
 * spawn, all that can fail comes before the first hook. Values of unknown types cross a world in
 * {@code UnknownData}.
 */
@NullMarked
package dev.covey.scene.internal.world;

import org.jspecify.annotations.NullMarked;
