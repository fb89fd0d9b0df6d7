/** Constant reflection paths in code, and the types that they walk through. */
@NullMarked
package dev.covey.processor.model.path;

import org.jspecify.annotations.NullMarked;
