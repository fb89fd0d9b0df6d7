package dev.covey.gpu.animation;

/** A part of a record component that is written where it is stored, without making the record. */
interface StoredField {
  /** Writes, and leaves the marking to the caller. Returns false if it cannot just now. */
  boolean write(double[] numbers);
}
