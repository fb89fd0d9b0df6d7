/** The HTTP transport, on the JDK's server. */
@NullMarked
package dev.covey.remote.internal.http;

import org.jspecify.annotations.NullMarked;
