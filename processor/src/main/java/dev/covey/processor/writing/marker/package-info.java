/** Writes the markers through which later compilations know the annotated classes. */
@NullMarked
package dev.covey.processor.writing.marker;

import org.jspecify.annotations.NullMarked;
