/** What the transport and the methods share. */
@NullMarked
package dev.covey.remote.internal;

import org.jspecify.annotations.NullMarked;
