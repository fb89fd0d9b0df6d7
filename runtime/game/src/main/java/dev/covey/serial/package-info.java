/** Writes any reflected value as RON, JSON or Postcard, and reads it back. */
@NullMarked
package dev.covey.serial;

import org.jspecify.annotations.NullMarked;
