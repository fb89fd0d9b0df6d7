/** The {@code covey.*} methods, which give the inspector page what the protocol lacks. */
@NullMarked
package dev.covey.remote.internal.inspector;

import org.jspecify.annotations.NullMarked;
