package dev.covey.serial.internal.codec;

import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectType;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.value.Shape;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type without visible parts: a built-in one, or one that has no form and so is refused. */
final class OpaqueCodec extends Codec {
  /** Parsing takes time with the square of the length. */
  private static final int LONGEST_NUMBER = 10_000;

  private static final Shape DURATION =
      new Shape("Duration", Shape.Style.NAMED, List.of("secs", "nanos"));

  private final BiConsumer<Object, Sink> writer;
  private final Function<Source, Object> reader;

  private OpaqueCodec(
      ReflectType<?> type, BiConsumer<Object, Sink> writer, Function<Source, Object> reader) {
    super(type);
    this.writer = writer;
    this.reader = reader;
  }

  static Codec of(ReflectType<?> type) {
    String refusal =
        type
            + " is opaque, and nothing says how to store it. Register a SerialForm for it, or mark the field @ReflectField(stored = false).";
    return switch (type.key().rawType().getName()) {
      case "java.lang.String" -> text(type, text -> text);
      case "java.time.Instant" -> text(type, Instant::parse);
      case "java.math.BigInteger" -> number(type, BigInteger::new);
      case "java.math.BigDecimal" -> number(type, BigDecimal::new);
      case "java.nio.file.Path" ->
          new OpaqueCodec(
              type,
              (path, out) -> out.string(path.toString().replace(File.separatorChar, '/')),
              in -> Path.of(in.string()));
      case "java.util.UUID" ->
          new OpaqueCodec(type, (id, out) -> out.uuid((UUID) id), Source::uuid);
      case "java.time.Duration" ->
          new OpaqueCodec(type, OpaqueCodec::writeDuration, OpaqueCodec::readDuration);
      default ->
          new OpaqueCodec(
              type,
              (value, out) -> {
                throw new Problem(refusal);
              },
              in -> {
                throw in.problem(refusal, null);
              });
    };
  }

  @Override
  void writePresent(Object value, Sink out, int depth) {
    writer.accept(value, out);
  }

  @Override
  public Object read(Source in, int depth) {
    try {
      return reader.apply(in);
    } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
      throw in.lateProblem(
          "this is no " + type.simpleName() + ": " + Problem.quote(String.valueOf(e.getMessage())),
          e);
    }
  }

  @Override
  boolean same(@Nullable Object first, @Nullable Object second) {
    return Objects.equals(first, second);
  }

  @Override
  boolean isPlain() {
    return !isParenthesised();
  }

  @Override
  boolean isParenthesised() {
    return type.key().rawType() == Duration.class;
  }

  @Override
  @Nullable Object initial() {
    return Stream.of("", Duration.ZERO, BigInteger.ZERO, BigDecimal.ZERO)
        .filter(type::isInstance)
        .findFirst()
        .map(Object.class::cast)
        .orElseGet(super::initial);
  }

  private static Codec text(ReflectType<?> type, Function<String, Object> parser) {
    return new OpaqueCodec(
        type, (value, out) -> out.string(value.toString()), in -> parser.apply(in.string()));
  }

  private static Codec number(ReflectType<?> type, Function<String, Object> parser) {
    return new OpaqueCodec(
        type,
        (value, out) -> {
          String text = value.toString();
          if (text.length() > LONGEST_NUMBER) {
            throw new Problem(
                "a number of over "
                    + LONGEST_NUMBER
                    + " digits cannot be read back. Give its type a SerialForm.");
          }
          out.string(text);
        },
        in -> parser.apply(bounded(in.string())));
  }

  private static String bounded(String number) {
    if (number.length() > LONGEST_NUMBER) {
      throw new IllegalArgumentException("it has over " + LONGEST_NUMBER + " digits");
    }
    return number;
  }

  /** Rust's seconds are unsigned, so a negative duration is stored as a very long one. */
  @SuppressWarnings("JavaDurationGetSecondsToToSeconds")
  private static void writeDuration(Object value, Sink out) {
    Duration duration = (Duration) value;
    out.beginFields(DURATION);
    out.field(DURATION, 0);
    out.bits(Primitive.LONG, true, duration.getSeconds());
    out.field(DURATION, 1);
    out.bits(Primitive.INT, true, duration.getNano());
    out.endFields(DURATION);
  }

  private static Object readDuration(Source in) {
    long[] parts = new long[2];
    in.beginFields(DURATION);
    for (int part = in.nextField(DURATION); part >= 0; part = in.nextField(DURATION)) {
      parts[part] = in.bits(part == 0 ? Primitive.LONG : Primitive.INT, true);
    }
    in.endFields();
    return Duration.ofSeconds(parts[0], Integer.toUnsignedLong((int) parts[1]));
  }
}
