package dev.covey.serial.internal.door.data;

/** The pieces of self-describing data. Binary scenes store their positions: only ever append. */
public enum Token {
  END("the end of the enclosing value"),
  BOOLEAN("true or false"),
  INTEGER("a whole number"),
  FLOAT("a fraction"),
  STRING("a string"),
  CHARACTER("a character"),
  /** Its text has one char for each byte. */
  BYTES("a byte string"),
  NONE("none"),
  NAME("a name"),
  /** This and a tuple have as their text the name before the parenthesis, or none. */
  STRUCT("named fields"),
  TUPLE("a tuple"),
  LIST("a list"),
  MAP("a map"),
  FIELD("a field"),
  EOF("the end of the input");

  public final String description;

  Token(String description) {
    this.description = description;
  }

  public boolean opens() {
    return this == STRUCT || this == TUPLE || this == LIST || this == MAP;
  }
}
