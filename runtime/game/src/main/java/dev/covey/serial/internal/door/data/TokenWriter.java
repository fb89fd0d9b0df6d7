package dev.covey.serial.internal.door.data;

/** Takes self-describing data, token by token. */
public interface TokenWriter {
  void write(Token token, String text);

  default void finish() {}
}
