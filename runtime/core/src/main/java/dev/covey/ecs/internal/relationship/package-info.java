/**
 * Keeps the two sides of each relationship in step, such as {@code ChildOf} and {@code Children}.
 *
 * <p>A {@code Relation} reacts when either side comes or goes. {@code SourceList} is the list that
 * a target holds, {@code Walks} follows the links, and {@code Relationships} pairs the two sides
 * when a world first meets one.
 *
 * <p>The side that points is the truth, and only this room and a restore write the lists. A
 * reaction runs in the middle of a change, so it queues any change of structure, and each queued
 * step looks at the world again. Once the world's queue is empty, both sides agree, and no list is
 * empty.
 */
@NullMarked
package dev.covey.ecs.internal.relationship;

import org.jspecify.annotations.NullMarked;
