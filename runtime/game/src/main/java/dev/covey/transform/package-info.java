/** Where entities are: relative to their parents, and in the world. */
@NullMarked
package dev.covey.transform;

import org.jspecify.annotations.NullMarked;
