/** Real, virtual and fixed time, the fixed-step loop, and timers. */
@NullMarked
package dev.covey.time;

import org.jspecify.annotations.NullMarked;
