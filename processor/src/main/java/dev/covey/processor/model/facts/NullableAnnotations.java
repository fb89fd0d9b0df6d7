package dev.covey.processor.model.facts;

import java.nio.ByteBuffer;
import java.util.Set;
import java.util.function.BiConsumer;

/** Finds {@code Nullable} in a class file's type annotations, which javac before 22 hides. */
final class NullableAnnotations {
  /** Stands for a field's type or a method's result; others are numbered. */
  static final int OWN_TYPE = -1;

  private static final int ELSEWHERE = -2;

  private NullableAnnotations() {}

  /** Gives each one with the number of its parameter or supertype, or with {@link #OWN_TYPE}. */
  static void read(ByteBuffer attribute, ConstantPool pool, BiConsumer<Integer, Nullness> found) {
    for (int left = attribute.getChar(); left > 0; left--) {
      int target = target(attribute);
      String path = path(attribute);
      String type = pool.text(attribute.getChar());
      skipPairs(attribute);
      if (target != ELSEWHERE && type.matches("L(.*[/$])?Nullable;")) {
        found.accept(target, new Nullness(Set.of(path)));
      }
    }
  }

  /** The targets that stand outside a method's code, from section 4.7.20 of the JVM's rules. */
  private static int target(ByteBuffer in) {
    int kind = in.get();
    return switch (kind) {
      case 0x10 -> in.getChar();
      case 0x13, 0x14 -> OWN_TYPE;
      case 0x16 -> Byte.toUnsignedInt(in.get());
      case 0x15 -> ELSEWHERE;
      case 0x00, 0x01 -> skip(in, 1);
      case 0x11, 0x12, 0x17 -> skip(in, 2);
      default -> throw new IllegalArgumentException("Unknown target of an annotation: " + kind);
    };
  }

  private static String path(ByteBuffer in) {
    StringBuilder path = new StringBuilder();
    for (int left = Byte.toUnsignedInt(in.get()); left > 0; left--) {
      int kind = in.get();
      int argument = Byte.toUnsignedInt(in.get());
      switch (kind) {
        case 0 -> path.append(Nullness.ELEMENT);
        case 2 -> path.append(Nullness.BOUND);
        case 3 -> path.append(Nullness.argumentStep(argument));
        // A step from an outer class to an inner one stays within the same part.
        default -> {}
      }
    }
    return path.toString();
  }

  private static void skipPairs(ByteBuffer in) {
    for (int left = in.getChar(); left > 0; left--) {
      skip(in, 2);
      skipValue(in);
    }
  }

  private static void skipValue(ByteBuffer in) {
    switch (in.get()) {
      case 'e' -> skip(in, 4);
      case '@' -> {
        skip(in, 2);
        skipPairs(in);
      }
      case '[' -> {
        for (int left = in.getChar(); left > 0; left--) {
          skipValue(in);
        }
      }
      default -> skip(in, 2);
    }
  }

  private static int skip(ByteBuffer in, int bytes) {
    in.position(in.position() + bytes);
    return ELSEWHERE;
  }
}
