package dev.covey.processor.model.facts;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** The constants of a class file, which are decoded only when they are asked for. */
final class ConstantPool {
  private final ByteBuffer file;
  private final int[] offsets;

  /** Reads the pool at the buffer's position, and leaves that behind it. */
  ConstantPool(ByteBuffer file) {
    this.file = file;
    offsets = new int[file.getChar()];
    int index = 1;
    while (index < offsets.length) {
      int tag = file.get();
      offsets[index] = file.position();
      int size =
          switch (tag) {
            case 1 -> 2 + file.getChar(file.position());
            case 7, 8, 16, 19, 20 -> 2;
            case 15 -> 3;
            case 3, 4, 9, 10, 11, 12, 17, 18 -> 4;
            case 5, 6 -> 8;
            default -> throw new IllegalArgumentException("Unknown kind of constant: " + tag);
          };
      file.position(file.position() + size);
      // A long or a double takes two numbers.
      index += tag == 5 || tag == 6 ? 2 : 1;
    }
  }

  String text(int index) {
    byte[] bytes = new byte[2 + file.getChar(offsets[index])];
    file.get(offsets[index], bytes);
    try {
      return new DataInputStream(new ByteArrayInputStream(bytes)).readUTF();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A class's binary name, without its package. */
  String className(int index) {
    String name = text(file.getChar(offsets[index]));
    return name.substring(name.lastIndexOf('/') + 1);
  }

  /** The name of the field that a reference leads to. */
  String fieldName(int index) {
    int nameAndType = file.getChar(offsets[index] + 2);
    return text(file.getChar(offsets[nameAndType]));
  }
}
