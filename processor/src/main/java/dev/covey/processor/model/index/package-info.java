/** What the index of a compilation lists. */
@NullMarked
package dev.covey.processor.model.index;

import org.jspecify.annotations.NullMarked;
