package dev.covey.scene.internal.binary;

import dev.covey.reflect.Primitive;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.TokenWriter;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.stream.Stream;

/** What one column of a binary scene holds. A template names it in lower case. */
enum LeafKind {
  BOOL(Primitive.BOOLEAN, false),
  I8(Primitive.BYTE, false),
  U8(Primitive.BYTE, true),
  I16(Primitive.SHORT, false),
  U16(Primitive.SHORT, true),
  CHAR(Primitive.CHAR, false),
  I32(Primitive.INT, false),
  U32(Primitive.INT, true),
  I64(Primitive.LONG, false),
  U64(Primitive.LONG, true),
  F32(Primitive.FLOAT, false),
  F64(Primitive.DOUBLE, false),
  /** A key, with all bits set for none. */
  ENTITY(Primitive.LONG, true),
  /** Tokens. */
  ANY(Primitive.BYTE, false);

  final Primitive primitive;
  final boolean unsigned;

  LeafKind(Primitive primitive, boolean unsigned) {
    this.primitive = primitive;
    this.unsigned = unsigned;
  }

  static LeafKind of(Primitive primitive, boolean unsigned) {
    return Stream.of(values())
        .filter(kind -> kind.primitive == primitive && kind.unsigned == unsigned)
        .findFirst()
        .orElseThrow();
  }

  static LeafKind named(String label) {
    return Stream.of(values())
        .filter(kind -> kind.label().equals(label))
        .findFirst()
        .orElseThrow(
            () -> new Problem("the data is damaged: no column holds " + Problem.quote(label)));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The bytes of each value; for tokens, the fewest. */
  int bytes() {
    return SceneSerialDoor.bytesOf(primitive);
  }

  /** Writes the value at a row of a column of numbers as a token. */
  void emit(ByteBuffer column, int row, TokenWriter out) {
    long bits =
        switch (bytes()) {
          case 1 -> column.get(row);
          case 2 -> column.getShort(row * 2);
          case 4 -> column.getInt(row * 4);
          default -> column.getLong(row * 8);
        };
    if (this == ENTITY && bits == -1) {
      out.write(Token.NONE, "");
    } else {
      SceneSerialDoor.writePrimitive(primitive, unsigned, bits, out);
    }
  }
}
