package dev.covey.serial.internal.value;

import dev.covey.reflect.Primitive;
import dev.covey.serial.internal.door.data.Problem;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives the parts of a value, as the reader asks for them. */
public interface Source {
  long bits(Primitive primitive, boolean unsigned);

  String string();

  default UUID uuid() {
    return UUID.fromString(string());
  }

  /** Returns whether a value follows; if so, {@link #endSome} comes after it. */
  boolean beginOptional();

  /** As {@link #beginOptional()}, told whether RON puts the value in parentheses of its own. */
  default boolean beginOptional(boolean holdsParentheses) {
    return beginOptional();
  }

  default void endSome() {}

  /** The position of the variant, whose fields are begun next. */
  int variant(Shape[] variants, Map<String, Integer> positions);

  /** The path of the subclass whose value and {@link #endSubclass} follow, or null if none does. */
  @Nullable String beginSubclass();

  void endSubclass();

  void beginFields(Shape shape);

  /** The position of the field whose value follows, or -1 after the last. */
  int nextField(Shape shape);

  void endFields();

  void beginSequence();

  /** Ends the sequence if there is no further item. */
  boolean hasItem();

  void beginMap();

  /** Ends the map if there is no further entry; otherwise a key and a value follow. */
  boolean hasEntry();

  /** A problem with what is about to be read. */
  Problem problem(String text, @Nullable Throwable cause);

  /** A problem with the value that has just been read. */
  default Problem lateProblem(String text, @Nullable Throwable cause) {
    return problem(text, cause);
  }

  /** Refuses anything that is left. */
  void finish();
}
