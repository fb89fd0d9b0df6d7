/** What generated function code calls. It is not for use by hand. */
@NullMarked
package dev.covey.reflect.function.spi;

import org.jspecify.annotations.NullMarked;
