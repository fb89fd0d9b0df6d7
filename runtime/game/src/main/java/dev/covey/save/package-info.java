/** Saves and loads a whole game, and single values such as settings. */
@NullMarked
package dev.covey.save;

import org.jspecify.annotations.NullMarked;
