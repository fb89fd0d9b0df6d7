/** The workings of reflection. */
@NullMarked
package dev.covey.reflect.internal;

import org.jspecify.annotations.NullMarked;
