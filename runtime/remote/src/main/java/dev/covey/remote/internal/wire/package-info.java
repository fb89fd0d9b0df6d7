/** Types, entities and values as a version of Bevy sends them. */
@NullMarked
package dev.covey.remote.internal.wire;

import org.jspecify.annotations.NullMarked;
