package dev.covey.ecs.internal.system;

import org.jspecify.annotations.Nullable;

/** An object that systems share, as an item of their access. Its own equality plays no part. */
record SharedInstance(Object instance) {
  @Override
  @SuppressWarnings("ReferenceEquality") // Equal objects are still apart in memory.
  public boolean equals(@Nullable Object other) {
    return other instanceof SharedInstance shared && shared.instance == instance;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(instance);
  }

  @Override
  public String toString() {
    return "the instance of " + instance.getClass().getName();
  }
}
