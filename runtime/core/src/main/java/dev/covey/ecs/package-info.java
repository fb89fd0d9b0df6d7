/** Entities, components, resources, messages, systems and the schedules that run them. */
@NullMarked
package dev.covey.ecs;

import org.jspecify.annotations.NullMarked;
