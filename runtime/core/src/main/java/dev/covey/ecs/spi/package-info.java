/** What generated components, messages and systems call. It is not for use by hand. */
@NullMarked
package dev.covey.ecs.spi;

import org.jspecify.annotations.NullMarked;
