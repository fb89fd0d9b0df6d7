/** Saves a whole game, plays on, and loads it again. */
@NullMarked
package dev.covey.samples.saving;

import org.jspecify.annotations.NullMarked;
