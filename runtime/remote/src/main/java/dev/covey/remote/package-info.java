/** The Bevy Remote Protocol, and an inspector page, for a running app. */
@NullMarked
package dev.covey.remote;

import org.jspecify.annotations.NullMarked;
