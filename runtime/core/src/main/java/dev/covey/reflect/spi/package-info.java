/** What generated reflection code calls. It is not for use by hand. */
@NullMarked
package dev.covey.reflect.spi;

import org.jspecify.annotations.NullMarked;
