package dev.covey.reflect;

import dev.covey.annotation.Default;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectField;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** The reflected types that the tests share. */
@SuppressWarnings("ArrayRecordComponent")
final class Fixtures {
  private Fixtures() {}

  @Reflect
  record Point(float x, float y) {}

  @Reflect
  record Primitives(boolean z, byte b, short s, char c, int i, long l, float f, double d) {}

  enum Suit {
    HEARTS,
    SPADES {
      @Override
      public String toString() {
        return "spades";
      }
    }
  }

  @Reflect
  enum Mode {
    OFF,
    @Default
    ON
  }

  @Reflect
  sealed interface Shape {
    record Nothing() implements Shape {}

    @Reflect(tuple = true)
    record Circle(float radius) implements Shape {}

    record Group(List<Shape> parts) implements Shape {}
  }

  @Reflect
  sealed interface Outcome<V, E> {
    record Failed<A, B>(B error) implements Outcome<A, B> {}

    record Done<B, A>(A value) implements Outcome<A, B> {}
  }

  @Reflect
  record Range<T extends Comparable<T>>(T min, T max) {}

  @Reflect
  record Tree<T>(T value, List<Tree<T>> children) {}

  @Reflect
  record Batch<T>(T[] items) {}

  @Reflect
  record Handle<T>(int id, @ReflectField(ignore = true) T cached) {}

  @Reflect(opaque = true)
  record Token(long bits) {}

  @Reflect
  record Everything(
      Primitives primitives,
      Integer boxed,
      String text,
      UUID id,
      Duration duration,
      Instant instant,
      BigDecimal price,
      Path file,
      Vector3fc position,
      List<? extends Shape> shapes,
      Set<Suit> suits,
      Map<Point, List<@Nullable String>> notes,
      TreeMap<String, Long> sorted,
      EnumSet<Suit> flags,
      EnumMap<Mode, Token> tokens,
      Optional<Point> target,
      OptionalInt count,
      @Nullable Point home,
      Range<Float> range,
      Tree<String> tree,
      Outcome<Point, String> outcome,
      Map.Entry<String, Mode> pair,
      Handle<Thread> handle) {}

  @Reflect
  record Grids(float[] weights, int[][] cells, List<String>[] rows, Batch<Point> batch) {}

  @Reflect
  record Route(List<Point> stops) {}

  @Reflect
  record Hen(Optional<Egg> egg) {}

  @Reflect
  record Egg(Optional<Hen> hen) {}

  @Reflect
  static final class Link {
    @Nullable Link next;
  }

  @Reflect
  record Health(int points) {
    Health {
      if (points < 0) {
        throw new IllegalArgumentException("negative health");
      }
    }
  }

  @Reflect(path = "game.Settings", aliases = "old::Options")
  record Settings(
      @ReflectField(name = "volume", aliases = "loudness") float gain,
      @ReflectField(defaultMethod = "defaultScale") double scale,
      @ReflectField(stored = false) List<String> recent,
      @ReflectField(useDefault = true) Mode mode,
      @ReflectField(ignore = true) Map<String, Thread> workers) {
    static int defaultScale() {
      return 2;
    }
  }

  @Reflect
  record Window(int width, int height, @ReflectField(ignore = true) String title) {
    @Default static final Window STANDARD = new Window(640, 480, "Covey");
  }

  static class Creature<T> {
    T tag;
    private int age;

    int getAge() {
      return age;
    }

    void setAge(int age) {
      this.age = age;
    }
  }

  @Reflect
  static final class Player extends Creature<String> {
    private final String name;
    final List<String> items = new ArrayList<>(List.of("map"));
    final Vector3f position = new Vector3f();

    @ReflectField(useDefault = true)
    float speed;

    transient Object cache = "cold";

    Player(String name) {
      this.name = name;
    }

    String name() {
      return name;
    }
  }

  static final class Other {
    @Reflect
    record Health(float fraction) {}
  }
}
