/** Checks constant reflection paths against their types. */
@NullMarked
package dev.covey.processor.validation.path;

import org.jspecify.annotations.NullMarked;
