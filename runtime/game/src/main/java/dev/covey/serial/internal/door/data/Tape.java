package dev.covey.serial.internal.door.data;

/** One value that has no type yet, as its tokens. Writing appends to it. */
public interface Tape extends TokenWriter {
  int size();

  Token token(int index);

  String text(int index);

  void copyTo(TokenWriter out);

  boolean sameTokens(Tape other);

  /** A new reader at the start of the value. */
  UntypedReader source();
}
