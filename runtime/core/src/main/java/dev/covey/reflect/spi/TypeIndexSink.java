package dev.covey.reflect.spi;

/** Receives the entries of a {@link TypeIndex}. */
public interface TypeIndexSink {
  /** Records that the class with this binary name has the facet. */
  void add(Facet facet, String className, int entryNumber);
}
