package dev.covey.serial.internal;

/** A sink whose output holds names, and so can hold what no type describes. */
public interface NamingSink extends Sink {
  void beginObject();

  void name(Key name);

  void endObject();

  /** Writes a field whose value was read without a type. */
  void untyped(String name, Tape value);
}
