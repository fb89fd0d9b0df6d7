package dev.covey.reflect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.covey.annotation.Reflect;
import dev.covey.reflect.Fixtures.Point;
import dev.covey.reflect.Fixtures.Primitives;
import dev.covey.reflect.Fixtures.Shape;
import dev.covey.reflect.PathException.Reason;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("ArrayRecordComponent")
class PathAccessTest {
  @Reflect
  record Ship(
      Vector3fc position,
      List<Point> route,
      float[] fuel,
      List<Shape> shapes,
      Optional<Point> target,
      @Nullable Point home,
      Map.Entry<String, Float> cargo,
      Deque<Float> log,
      Map<String, Float> prices) {
    Ship {
      if (fuel[0] < 0) {
        throw new IllegalArgumentException("negative fuel");
      }
    }
  }

  @Reflect
  static final class Rig {
    final Vector3f position = new Vector3f();
    float[] weights = {1, 2};
    List<Point> points = List.of(new Point(1, 2));
    Point unset;
    @Nullable Rig next;
    private Vector3f guarded = new Vector3f();

    Vector3f getGuarded() {
      return new Vector3f(guarded);
    }

    void setGuarded(Vector3f guarded) {
      this.guarded = guarded;
    }
  }

  @Reflect
  sealed interface Term {
    record Negated(Term of) implements Term {}

    record Squared(Term of) implements Term {}

    record Literal(int of) implements Term {}
  }

  private final TypeRegistry registry = TypeRegistry.discover();
  private final ReflectType<Ship> ships = registry.get(Ship.class);
  private final Ship ship =
      new Ship(
          new Vector3f(1, 2, 3),
          List.of(new Point(4, 5)),
          new float[] {6},
          List.of(new Shape.Nothing(), new Shape.Group(List.of(new Shape.Circle(7)))),
          Optional.of(new Point(8, 9)),
          null,
          Map.entry("ore", 10f),
          new ArrayDeque<>(List.of(11f, 12f)),
          Map.of());

  @Test
  void readsAndWritesByText() {
    ReflectType<Ship> type = TypeRegistry.discover().get(Ship.class);
    BoundPath<Ship> x = ParsedPath.parse("route[0].x").bind(type);
    float before = x.getFloat(ship);
    Ship moved = x.setFloat(ship, before + 1);
    assertThat(moved.route()).containsExactly(new Point(5, 5));

    BoundPath<Ship> path = ParsedPath.parse("position").bind(type);
    Dynamic input = registry.get(Vector3fc.class).toDynamic(new Vector3f(7, 8, 9));
    Ship changed = path.set(ship, path.typeIn(ship).fromReflect(input));
    assertThat(changed.position()).isEqualTo(new Vector3f(7, 8, 9));
  }

  @ParameterizedTest
  @CsvSource({
    "position.y,2",
    "'#0#2',3",
    ".route[0].y,5",
    "fuel[0],6",
    "shapes[1].parts[0].0,7",
    "target.0.x,8",
    "target.y,9",
    "cargo.1,10",
    "log[1],12"
  })
  void typedAndDynamicAccessAgree(String text, float expected) {
    ParsedPath path = ParsedPath.parse(text);
    BoundPath<Ship> bound = path.bind(ships);
    Dynamic before = ships.toDynamic(ship);
    assertThat(bound.getFloat(ship)).isEqualTo(expected);
    assertThat(bound.get(ship)).isEqualTo(expected);
    assertThat(path.get(before)).isEqualTo(DynamicOpaque.of(expected));
    assertThat(bound.type()).contains(bound.typeIn(ship));
    assertThat(bound.typeIn(ship).primitive()).isEqualTo(Primitive.FLOAT);

    Dynamic after = path.set(before, DynamicOpaque.of(99f));
    assertThat(bound.getFloat(ships.fromReflect(after))).isEqualTo(99f);
    assertThat(ships.toDynamic(bound.setFloat(ship, 99))).isEqualTo(after);
    assertThat(ships.toDynamic(bound.set(ship, 99f))).isEqualTo(after);
    assertThat(ships.toDynamic(ship)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "nope,MISSING_FIELD,4",
    "position.w,MISSING_FIELD,9",
    "position#3,MISSING_FIELD,9",
    "route[1],MISSING_FIELD,6",
    "fuel[1],MISSING_FIELD,5",
    "cargo.2,MISSING_FIELD,6",
    "target.1,MISSING_FIELD,7",
    "shapes[1].x,MISSING_FIELD,10",
    "position[0],WRONG_KIND,9",
    "route.x,WRONG_KIND,6",
    "prices.ore,WRONG_KIND,7",
    "shapes[0][0],WRONG_KIND,10",
    "fuel[0].x,WRONG_KIND,8",
    "shapes[0].0,WRONG_VARIANT_KIND,10",
    "shapes[1].0,WRONG_VARIANT_KIND,10",
    "home.x,WRONG_VARIANT_KIND,5"
  })
  void typedAndDynamicErrorsAgree(String text, Reason reason, int offset) {
    ParsedPath path = ParsedPath.parse(text);
    Dynamic dynamic = ships.toDynamic(ship);
    fails(reason, offset, () -> path.bind(ships).getFloat(ship));
    fails(reason, offset, () -> path.bind(ships).setFloat(ship, 1));
    fails(reason, offset, () -> path.get(dynamic));
    fails(reason, offset, () -> path.set(dynamic, dynamic));
  }

  @Test
  void refusedWritesChangeNothing() {
    BoundPath<Ship> fuel = bind("fuel[0]", Ship.class);
    assertThrows(IllegalArgumentException.class, () -> fuel.setFloat(ship, -1));
    fails(Reason.WRONG_TYPE, 5, () -> fuel.setInt(ship, 1));
    fails(Reason.WRONG_TYPE, 5, () -> fuel.set(ship, null));
    fails(Reason.WRONG_TYPE, 5, () -> fuel.getDouble(ship));
    fails(Reason.WRONG_TYPE, 6, () -> bind("unset.x", Rig.class).getFloat(new Rig()));
    assertThat(ship.fuel()).containsExactly(6);
  }

  @Test
  void classesChangeInPlace() {
    Rig rig = new Rig();
    for (String text : List.of("position.x", "weights[1]", "points[0].y", "guarded.z")) {
      BoundPath<Rig> path = bind(text, Rig.class);
      assertThat(path.setFloat(rig, 42)).isSameAs(rig);
      assertThat(path.getFloat(rig)).isEqualTo(42);
    }
    assertThat(bind("", Rig.class).get(rig)).isSameAs(rig);
  }

  @Test
  void servesEveryPrimitive() {
    Primitives p = new Primitives(false, (byte) 0, (short) 0, 'a', 0, 0, 0, 0);
    p = at("z").setBoolean(p, true);
    p = at("b").setByte(p, (byte) -1);
    p = at("s").setShort(p, (short) -2);
    p = at("c").setChar(p, 'z');
    p = at("i").setInt(p, -3);
    p = at("l").setLong(p, Long.MIN_VALUE);
    p = at("d").setDouble(p, 0.1);
    assertThat(
            new Primitives(
                at("z").getBoolean(p),
                at("b").getByte(p),
                at("s").getShort(p),
                at("c").getChar(p),
                at("i").getInt(p),
                at("l").getLong(p),
                0,
                at("d").getDouble(p)))
        .isEqualTo(p)
        .isEqualTo(new Primitives(true, (byte) -1, (short) -2, 'z', -3, Long.MIN_VALUE, 0, 0.1));
  }

  @Test
  void primitivesMakeNoGarbage() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Rig rig = new Rig();
    rig.next = new Rig();
    for (String text : List.of("position.x", "next.position.y", "next.weights[1]")) {
      BoundPath<Rig> path = bind(text, Rig.class);
      path.setFloat(rig, path.getFloat(rig));
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 2000; i++) {
        path.setFloat(rig, path.getFloat(rig) + 1);
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8000);
    }
  }

  @Test
  void theLongestPathCrossesARecursiveEnum() {
    int steps = ParsedPath.MAX_LENGTH / 2;
    Term term = new Term.Literal(1);
    for (int i = 1; i < steps; i++) {
      term = i % 2 == 0 ? new Term.Negated(term) : new Term.Squared(term);
    }
    BoundPath<Term> path = bind("#0".repeat(steps), Term.class);
    assertThat(path.type()).isEmpty();
    assertThat(path.typeIn(term).primitive()).isEqualTo(Primitive.INT);
    assertThat(path.getInt(path.setInt(term, 2))).isEqualTo(2);
  }

  @Test
  void threadsShareAPath() {
    BoundPath<Ship> path = bind("shapes[1].parts[0].0", Ship.class);
    assertThat(
            IntStream.range(0, 2000)
                .parallel()
                .allMatch(i -> path.getFloat(path.setFloat(ship, (float) i)) == (float) i))
        .isTrue();
  }

  private BoundPath<Primitives> at(String text) {
    return bind(text, Primitives.class);
  }

  private <T> BoundPath<T> bind(String text, Class<T> type) {
    return ParsedPath.parse(text).bind(registry.get(type));
  }

  private static void fails(Reason reason, int offset, Executable access) {
    PathException e = assertThrows(PathException.class, access);
    assertThat(List.of(e.reason(), e.offset())).isEqualTo(List.of(reason, offset));
  }
}
