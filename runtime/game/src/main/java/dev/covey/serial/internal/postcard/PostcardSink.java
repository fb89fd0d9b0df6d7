package dev.covey.serial.internal.postcard;

import dev.covey.reflect.Primitive;
import dev.covey.serial.internal.door.data.ByteOutput;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.token.TokenText;
import dev.covey.serial.internal.value.Numbers;
import dev.covey.serial.internal.value.Shape;
import dev.covey.serial.internal.value.Sink;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Writes values as Postcard. */
public final class PostcardSink implements Sink {
  private final ByteOutput out;
  private final SubclassMark mark = new SubclassMark();

  // Of the sequence begun last: one whose items take no bytes has no other inside it.
  private int items;
  private long itemsStart;
  private long emptyItems;

  public PostcardSink(ByteOutput out) {
    this.out = out;
  }

  @Override
  public void bits(Primitive primitive, boolean unsigned, long bits) {
    switch (primitive) {
      case BOOLEAN, BYTE -> out.put((int) bits);
      case CHAR -> string(String.valueOf((char) bits));
      case FLOAT -> out.room().putInt((int) bits);
      case DOUBLE -> out.room().putLong(bits);
      case SHORT, INT, LONG -> {
        if (unsigned) {
          out.varint(bits & Numbers.mask(primitive));
        } else {
          out.zigzag(bits);
        }
      }
    }
  }

  @Override
  public void string(String text) {
    if (TokenText.hasLoneSurrogate(text)) {
      throw new Problem(
          "the text holds half of a surrogate pair, which UTF-8 cannot. Mend the text.");
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.varint(bytes.length);
    out.bytes(bytes);
  }

  @Override
  public void uuid(UUID id) {
    out.varint(16);
    out.room()
        .putLong(Long.reverseBytes(id.getMostSignificantBits()))
        .putLong(Long.reverseBytes(id.getLeastSignificantBits()));
  }

  @Override
  public void none() {
    out.put(0);
  }

  @Override
  public void beginSome() {
    out.put(1);
  }

  @Override
  public void exactClass() {
    mark.next();
  }

  @Override
  public void beginSubclass(String path) {
    out.bytes(mark.next());
    string(path);
  }

  @Override
  public void beginFields(Shape shape) {
    if (shape.variant >= 0) {
      out.varint(shape.variant);
    }
  }

  @Override
  public void beginSequence(int size) {
    out.varint(size);
    items = size;
    itemsStart = out.offset();
  }

  @Override
  public void endSequence() {
    if (items > 0 && out.offset() == itemsStart) {
      emptyItems += items - 1;
    }
    items = 0;
    if (emptyItems > PostcardSource.MOST_EMPTY_ITEMS) {
      throw new Problem(
          "there are over "
              + PostcardSource.MOST_EMPTY_ITEMS
              + " items that hold no data, which could not be read back. Store their number instead.");
    }
  }

  @Override
  public void beginMap(int size, boolean plainKeys) {
    beginSequence(size);
  }

  @Override
  public void endMap(boolean plainKeys) {
    endSequence();
  }

  @Override
  public void finish() {
    out.flush();
  }
}
