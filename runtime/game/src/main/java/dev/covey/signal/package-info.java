/** A lazy reactive layer whose nodes are entities. Start at {@link dev.covey.signal.Signals}. */
@NullMarked
package dev.covey.signal;

import org.jspecify.annotations.NullMarked;
