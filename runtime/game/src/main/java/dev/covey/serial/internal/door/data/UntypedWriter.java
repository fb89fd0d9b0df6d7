package dev.covey.serial.internal.door.data;

import dev.covey.reflect.Primitive;

/** Writes the parts of self-describing data that no type describes, such as a scene's sections. */
public interface UntypedWriter {
  void bits(Primitive primitive, boolean unsigned, long bits);

  void string(String text);

  void beginObject();

  void name(FieldName name);

  /** Writes a field whose value was read without a type. */
  void untyped(String name, Tape value);

  void endObject();

  void beginSequence(int size);

  void endSequence();

  /** Plain keys are those that can be written as one string. */
  void beginMap(int size, boolean plainKeys);

  void beginEntry(boolean plainKeys);

  void endEntry(boolean plainKeys);

  void endMap(boolean plainKeys);

  /** Hands everything to the stream. */
  void finish();
}
