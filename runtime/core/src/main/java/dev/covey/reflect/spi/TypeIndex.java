package dev.covey.reflect.spi;

import org.jspecify.annotations.Nullable;

/** The service through which one compilation's generated types are found. */
public interface TypeIndex {
  /** Reports every entry, without loading any class. */
  void list(TypeIndexSink sink);

  /** Loads the companion of an entry, or returns null if its facet has none. */
  @Nullable Object load(int entryNumber);
}
