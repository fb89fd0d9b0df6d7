/** The methods of the Bevy Remote Protocol. */
@NullMarked
package dev.covey.remote.internal.method;

import org.jspecify.annotations.NullMarked;
