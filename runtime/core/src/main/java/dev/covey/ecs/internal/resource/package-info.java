/**
 * The data that belongs to no entity: resources and message queues.
 *
 * <p>A {@code ResourceCell} is the place of one resource, with its change ticks. {@code Resources}
 * and {@code Messages} find a cell or a queue by type. {@code ResourceReader} and {@code
 * ResourceWriter} are what a system gets as {@code Res} and {@code ResMut}.
 *
 * <p>A cell or a queue is made on first use and never replaced, even when its resource is removed.
 * So a system binds to it once, and it stands for that data in the system's access.
 */
@NullMarked
package dev.covey.ecs.internal.resource;

import org.jspecify.annotations.NullMarked;
