/** Curves, easing, rectangles, rays, bounding volumes and frustum tests. */
@NullMarked
package dev.covey.math;

import org.jspecify.annotations.NullMarked;
