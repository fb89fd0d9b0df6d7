/**
 * The only ways into the ECS for Covey's other modules, beyond its public API.
 *
 * <p>{@code SceneDoor} copies and spawns entities by runs of rows. {@code RemoteDoor} answers what
 * the remote protocol and the inspector ask. {@code ComponentRows} and {@code ScheduleOutline} are
 * the plain data that passes through them. The {@code world} room implements both.
 *
 * <p>No signature here names a type of another room, so the rooms can change behind it. This is the
 * one room that the module exports, and only to those modules. To give them more, add a method to a
 * door.
 */
@NullMarked
package dev.covey.ecs.internal.door;

import org.jspecify.annotations.NullMarked;
