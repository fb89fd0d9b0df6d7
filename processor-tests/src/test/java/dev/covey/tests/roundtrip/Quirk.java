package dev.covey.tests.roundtrip;

/** Something awkward in a value. Only these can excuse a refusal, and each path lists its own. */
enum Quirk {
  /** A null where the declaration has no {@code @Nullable}. */
  UNDECLARED_NULL,
  REFLECTED_SUBCLASS,
  UNREFLECTED_SUBCLASS,
  COMPARATOR,
  /** A collection that does more than its declared type says, such as a heap in a Queue field. */
  UNDECLARED_BEHAVIOUR,
  /** NaN or an infinity. */
  NOT_FINITE,
  /** Half of a surrogate pair, which UTF-8 cannot hold. */
  BROKEN_TEXT,
  /** An optional that holds an empty one. */
  NESTED_ABSENCE,
  COMPOUND_KEY,
  /** An order that data cannot give back: that of Set.of, Map.of or a ConcurrentHashMap. */
  UNSAVED_ORDER,
  /** An array whose length differs from that of the one it replaces. */
  RESIZED_ARRAY,
  /** A record whose constructor changes a value each time that it runs. */
  CONVERTED
}
