/** Takes entities and resources out of a world, stores them, and spawns them again. */
@NullMarked
package dev.covey.scene;

import org.jspecify.annotations.NullMarked;
