/** What must be recorded of a source file for later compilations. */
@NullMarked
package dev.covey.processor.model.marker;

import org.jspecify.annotations.NullMarked;
