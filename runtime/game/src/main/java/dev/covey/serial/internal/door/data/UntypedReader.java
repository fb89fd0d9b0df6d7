package dev.covey.serial.internal.door.data;

import dev.covey.reflect.Primitive;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Reads the parts of self-describing data that no type describes, such as a scene's sections. */
public interface UntypedReader {
  /** The kind of what is about to be read. */
  Token token();

  long bits(Primitive primitive, boolean unsigned);

  String string();

  /** Reads the key of a map or the name of a field. */
  String name();

  /** As {@link #name}, but in JSON a late problem is placed at the value, which costs less. */
  String quickName();

  void beginSequence();

  /** Ends the sequence if there is no further item. */
  boolean hasItem();

  /** Begins a map or a struct. */
  void beginMap();

  /** Ends the map if there is no further entry; otherwise a key and a value follow. */
  boolean hasEntry();

  /** Passes over one whole value. */
  void skip();

  /** Takes one whole value, to be read later. */
  Tape record();

  /** Takes a value that will be saved again, so it must be within the limits of every format. */
  Tape recordToKeep();

  /** The error for the name at the cursor, or the one just read, which is none of those known. */
  Problem unknown(String what, String name, Collection<String> known);

  /** A problem with what is about to be read. */
  Problem problem(String text, @Nullable Throwable cause);

  /** A problem with the value that has just been read. */
  Problem lateProblem(String text, @Nullable Throwable cause);

  /** Refuses anything that is left. */
  void finish();
}
