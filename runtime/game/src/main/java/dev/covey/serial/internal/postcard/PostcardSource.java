package dev.covey.serial.internal.postcard;

import dev.covey.reflect.Primitive;
import dev.covey.serial.internal.door.data.ByteInput;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.value.Numbers;
import dev.covey.serial.internal.value.Shape;
import dev.covey.serial.internal.value.Source;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads values from Postcard. */
public final class PostcardSource implements Source {
  /** Items of no size cost the input nothing, so their number needs a bound of its own. */
  static final int MOST_EMPTY_ITEMS = 100_000;

  private final ByteInput in;
  private final SubclassMark mark = new SubclassMark();
  private final long longest;
  private int[] left = new int[8];
  private int depth;
  private long lastItemAt = -1;
  private int emptyItems;

  public PostcardSource(ByteInput in, long sizeLimit) {
    this.in = in;
    this.longest = Math.min(sizeLimit, Integer.MAX_VALUE - 8);
  }

  @Override
  public long bits(Primitive primitive, boolean unsigned) {
    int bytes = Numbers.bytesOf(primitive);
    return switch (primitive) {
      case BOOLEAN -> flag("a boolean") ? 1 : 0;
      case BYTE, FLOAT, DOUBLE -> Numbers.narrowed(primitive, in.fixed(bytes));
      case SHORT, INT, LONG ->
          unsigned ? Numbers.narrowed(primitive, in.varint(8 * bytes)) : in.zigzag(8 * bytes);
      case CHAR -> {
        String text = string();
        if (text.length() != 1) {
          throw in.problem("expected one character that fits a Java char");
        }
        yield text.charAt(0);
      }
    };
  }

  @Override
  public String string() {
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(in.bytes(length())))
          .toString();
    } catch (CharacterCodingException e) {
      throw problem("a string is not valid UTF-8", e);
    }
  }

  @Override
  public UUID uuid() {
    if (length() != 16) {
      throw in.problem("a UUID has 16 bytes");
    }
    return new UUID(Long.reverseBytes(in.fixed(8)), Long.reverseBytes(in.fixed(8)));
  }

  @Override
  public boolean beginOptional() {
    return flag("an optional's tag");
  }

  @Override
  public int variant(Shape[] variants, Map<String, Integer> positions) {
    long position = in.varint(32);
    if (position >= variants.length) {
      throw in.problem("there is no variant " + position + " among " + variants.length);
    }
    return (int) position;
  }

  @Override
  public @Nullable String beginSubclass() {
    return in.skipIfNext(mark.next()) ? string() : null;
  }

  @Override
  public void endSubclass() {}

  @Override
  public void beginFields(Shape shape) {
    push(shape.keys.length);
  }

  @Override
  public int nextField(Shape shape) {
    return left[depth - 1] == 0 ? -1 : shape.keys.length - left[depth - 1]--;
  }

  @Override
  public void endFields() {
    depth--;
  }

  @Override
  public void beginSequence() {
    push(length());
  }

  @Override
  public boolean hasItem() {
    if (left[depth - 1]-- == 0) {
      depth--;
      return false;
    }
    if (in.offset() == lastItemAt && ++emptyItems > MOST_EMPTY_ITEMS) {
      throw in.problem("there are over " + MOST_EMPTY_ITEMS + " items that hold no data");
    }
    lastItemAt = in.offset();
    return true;
  }

  @Override
  public void beginMap() {
    beginSequence();
  }

  @Override
  public boolean hasEntry() {
    return hasItem();
  }

  @Override
  public Problem problem(String text, @Nullable Throwable cause) {
    return new Problem(String.valueOf(in.problem(text).getMessage()), 0, 0, cause);
  }

  @Override
  public void finish() {
    if (!in.isAtEnd()) {
      throw in.problem("there is more data after the value. Was it written from another type?");
    }
  }

  private int length() {
    long length = in.varint(64);
    if (length < 0 || length > longest) {
      throw in.problem("a length of " + Long.toUnsignedString(length) + " is over the size limit");
    }
    return (int) length;
  }

  private boolean flag(String what) {
    int flag = in.next();
    if (flag > 1) {
      throw in.problem(what + " is 0 or 1, and not " + flag);
    }
    return flag == 1;
  }

  private void push(int count) {
    if (depth == left.length) {
      left = Arrays.copyOf(left, depth * 2);
    }
    left[depth++] = count;
  }
}
