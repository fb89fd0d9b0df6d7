/** What the service loader calls. */
@NullMarked
package dev.covey.asset.spi;

import org.jspecify.annotations.NullMarked;
