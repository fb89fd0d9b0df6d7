package dev.covey.remote.internal.rpc;

import org.jspecify.annotations.Nullable;

/** A request whose envelope is sound. */
record Request(String method, @Nullable Object params) {
  boolean isWatch() {
    return method.contains("+watch");
  }
}
