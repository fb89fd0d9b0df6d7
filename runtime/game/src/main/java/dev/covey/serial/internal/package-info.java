/** Codecs walk reflected types; sinks and sources give the walk its form. */
@NullMarked
package dev.covey.serial.internal;

import org.jspecify.annotations.NullMarked;
