/** Reads and changes values whose types are not known, through generated code alone. */
@NullMarked
package dev.covey.reflect;

import org.jspecify.annotations.NullMarked;
