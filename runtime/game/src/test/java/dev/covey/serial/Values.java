package dev.covey.serial;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectField;
import dev.covey.annotation.Unsigned;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypeRegistry;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.joml.Matrix3x2d;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** The types and formats that the tests share. */
@SuppressWarnings("ArrayRecordComponent")
final class Values {
  static final TypeRegistry REGISTRY = TypeRegistry.discover();
  static final Ron RON = new Ron(REGISTRY);
  static final Json JSON = new Json(REGISTRY);
  static final Postcard POSTCARD = new Postcard(REGISTRY);
  static final List<Format<?>> FORMATS = List.of(RON, JSON, POSTCARD);

  private Values() {}

  static <T> ReflectType<T> type(Class<T> type) {
    return REGISTRY.get(type);
  }

  static <T> ReflectType<T> listOf(Class<?> item) {
    return REGISTRY.get(TypeKey.<T>generic(raw(List.class), TypeKey.of(item)));
  }

  @SuppressWarnings("unchecked")
  private static <T> Class<T> raw(Class<?> type) {
    return (Class<T>) type;
  }

  static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  static SerialException refusal(Executable work, String words) {
    SerialException refusal = assertThrows(SerialException.class, work);
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    return refusal;
  }

  @Reflect(path = "game::Spot", aliases = "old::Place")
  record Spot(int x, float y) {}

  @Reflect
  record Marker() {}

  @Reflect(tuple = true)
  record Metres(int value) {}

  @Reflect(tuple = true)
  record Pair(int first, String second) {}

  @Reflect(tuple = true)
  record Boxed(Spot spot) {}

  @Reflect(tuple = true)
  record Perhaps(Optional<Metres> metres) {}

  @Reflect
  enum Odd {
    None,
    Some,
    NaN,
    inf,
    Plain
  }

  @Reflect
  sealed interface Act {
    record Idle() implements Act {}

    @Reflect(tuple = true)
    record Hit(int damage) implements Act {}

    @Reflect(tuple = true)
    record At(int x, int y) implements Act {}

    record Move(int x) implements Act {}

    @Reflect
    record Tint(float red) implements Act {}

    @Reflect(tuple = true)
    record Go(Spot to) implements Act {}

    record Plan(List<Act> steps) implements Act {}
  }

  @Reflect
  record Primitives(boolean z, byte b, short s, char c, int i, long l, float f, double d) {}

  @Reflect
  record Naturals(@Unsigned byte b, @Unsigned short s, @Unsigned int i, @Unsigned long l) {}

  @Reflect
  record Slot(Optional<Integer> item) {}

  @Reflect
  record Counts(Map<Integer, String> names) {}

  @Reflect
  record Board(Map<Spot, Odd> pieces) {}

  @Reflect
  record Span(int start, int end) {}

  @Reflect
  record Quirky(@ReflectField(name = "a.b-c") int dotted, @ReflectField(name = "größe") int size) {}

  @Reflect
  record Bag(String owner, List<Spot> spots) {}

  @Reflect
  record Tree<T>(T value, List<Tree<T>> children) {}

  @Reflect(opaque = true)
  record Secret(long bits) {}

  @Reflect
  record Vault(Secret secret, int floor) {}

  @Reflect
  record Level(int number) {
    Level {
      if (number < 1) {
        throw new IllegalArgumentException("levels start at 1");
      }
    }
  }

  @Reflect
  static final class Chain {
    @Nullable Chain next;
  }

  @Reflect
  record Everything(
      Primitives primitives,
      Naturals naturals,
      Marker marker,
      Pair pair,
      Boxed boxed,
      Perhaps perhaps,
      Quirky quirky,
      String text,
      UUID id,
      Duration duration,
      Instant instant,
      BigDecimal price,
      BigInteger count,
      Path file,
      Vector3fc position,
      Quaternionf turn,
      Matrix4f matrix,
      Matrix3x2d flat,
      List<Act> acts,
      Set<Odd> odds,
      EnumMap<Odd, Act> byOdd,
      Map<Metres, List<@Nullable String>> notes,
      Map<Character, Boolean> byCharacter,
      Map<Boolean, Long> byBoolean,
      Map<Double, Short> byDouble,
      Map<UUID, Marker> byId,
      TreeMap<String, Long> sorted,
      Optional<Act> next,
      Optional<Odd> odd,
      OptionalLong limit,
      @Nullable Spot home,
      Tree<String> tree,
      Map.Entry<String, Odd> entry,
      float[] weights,
      int[][] cells) {}

  /** What JSON cannot hold. */
  @Reflect
  record BeyondJson(Board board, Optional<Optional<Double>> twice, Map<List<Act>, Float> plans) {}
}
