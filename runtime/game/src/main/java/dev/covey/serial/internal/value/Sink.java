package dev.covey.serial.internal.value;

import dev.covey.reflect.Primitive;
import java.util.UUID;

/** Takes the parts of a value, in order. */
public interface Sink {
  void bits(Primitive primitive, boolean unsigned, long bits);

  void string(String text);

  default void uuid(UUID id) {
    string(id.toString());
  }

  void none();

  void beginSome();

  /** Whether a number that is not finite is written as {@link #none} is. */
  default boolean writesNoneForNaN() {
    return false;
  }

  default void endSome() {}

  /** Comes before a value of the declared class, where a subclass could have stood. */
  default void exactClass() {}

  /** Comes before a value of a subclass. */
  default void beginSubclass(String path) {
    beginSequence(2);
    string(path);
  }

  default void endSubclass() {
    endSequence();
  }

  void beginFields(Shape shape);

  default void field(Shape shape, int position) {}

  default void endFields(Shape shape) {}

  void beginSequence(int size);

  default void endSequence() {}

  /** Plain keys are those that can be written as one string. */
  void beginMap(int size, boolean plainKeys);

  default void beginEntry(boolean plainKeys) {}

  default void endEntry(boolean plainKeys) {}

  default void endMap(boolean plainKeys) {}

  /** Hands everything to the stream. */
  void finish();
}
