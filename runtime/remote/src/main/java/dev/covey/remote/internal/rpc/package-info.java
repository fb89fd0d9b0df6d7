/** JSON-RPC, and the way from any transport's threads to the app's thread and back. */
@NullMarked
package dev.covey.remote.internal.rpc;

import org.jspecify.annotations.NullMarked;
