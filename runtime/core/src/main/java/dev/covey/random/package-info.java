/** Random numbers that a game can save, roll back and replay. */
@NullMarked
package dev.covey.random;

import org.jspecify.annotations.NullMarked;
