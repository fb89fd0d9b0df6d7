/** Calls methods, lambdas and interfaces whose types the caller does not know. */
@NullMarked
package dev.covey.reflect.function;

import org.jspecify.annotations.NullMarked;
