/** The propagation of transforms. */
@NullMarked
package dev.covey.transform.internal;

import org.jspecify.annotations.NullMarked;
