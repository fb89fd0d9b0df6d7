package dev.covey.reflect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectField;
import dev.covey.reflect.Fixtures.Health;
import dev.covey.reflect.Fixtures.Point;
import dev.covey.reflect.Fixtures.Route;
import dev.covey.reflect.Fixtures.Shape;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EqualityHashAndTextTest {
  @Reflect(opaque = true)
  static final class Socket {}

  @Reflect
  record Peer(Socket socket, int port) {}

  @Reflect(nativeEquals = true, nativeHash = true)
  record Cell(int row, @ReflectField(ignore = true) int layer) {}

  private final TypeRegistry registry = TypeRegistry.discover();

  @Test
  void equalityHasThreeResults() {
    ReflectType<Peer> type = registry.get(Peer.class);
    Peer peer = new Peer(new Socket(), 1);
    assertEquals(Equality.EQUAL, type.reflectEquals(peer, new Peer(peer.socket(), 1)));
    assertEquals(Equality.UNKNOWN, type.reflectEquals(peer, new Peer(new Socket(), 1)));
    assertEquals(Equality.UNEQUAL, type.reflectEquals(peer, new Peer(new Socket(), 2)));

    Dynamic a = type.toDynamic(peer);
    Dynamic b = type.toDynamic(new Peer(new Socket(), 1));
    Dynamic key = DynamicOpaque.of(1);
    assertEquals(
        Equality.UNKNOWN,
        DynamicMap.of(Map.of(key, a)).reflectEquals(DynamicMap.of(Map.of(key, b))));
    assertEquals(Equality.UNEQUAL, DynamicEnum.of("A", a).reflectEquals(DynamicEnum.of("A", b)));
  }

  @Test
  void aTwinNeedsTheSameKindSizeAndNames() {
    ReflectType<Health> type = registry.get(Health.class);
    Dynamic three = DynamicOpaque.of(3);
    DynamicStruct twin = DynamicStruct.empty().with("points", three);
    assertEquals(Equality.EQUAL, type.reflectEqualsDynamic(new Health(3), twin));
    for (Dynamic other :
        List.of(
            twin.with("more", three),
            DynamicStruct.empty().with("hp", three),
            DynamicTuple.of(three))) {
      assertEquals(Equality.UNEQUAL, type.reflectEqualsDynamic(new Health(3), other));
    }
  }

  @Test
  void nativeEqualityMakesADynamicTwinUnequal() {
    ReflectType<Cell> type = registry.get(Cell.class);
    Cell cell = new Cell(1, 0);
    assertEquals(Equality.EQUAL, type.reflectEquals(cell, new Cell(1, 0)));
    assertEquals(Equality.UNEQUAL, type.reflectEquals(cell, new Cell(1, 7)));
    assertEquals(Equality.UNEQUAL, type.reflectEqualsDynamic(cell, type.toDynamic(cell)));
  }

  @Test
  void structsHashByOptInAndFloatsNever() {
    Cell cell = new Cell(4, 0);
    Dynamic dynamic = registry.get(Cell.class).toDynamic(cell);
    assertThat(registry.get(Cell.class).reflectHash(cell)).hasValue(cell.hashCode());
    assertThat(dynamic.reflectHash()).hasValue(cell.hashCode());
    assertThat(registry.get(Health.class).reflectHash(new Health(1))).isEmpty();
    assertThat(registry.get(Socket.class).reflectHash(new Socket())).isEmpty();
    assertThat(DynamicList.of(dynamic, DynamicOpaque.of("a")).reflectHash()).isPresent();
    assertThat(DynamicList.of(dynamic, DynamicOpaque.of(1f)).reflectHash()).isEmpty();
    assertThat(registry.get(Shape.class).reflectHash(new Shape.Group(List.of(new Shape.Nothing()))))
        .isPresent();
    assertThat(registry.get(Shape.class).reflectHash(new Shape.Circle(1))).isEmpty();
  }

  @Test
  void anUnhashableMapKeyIsRefused() {
    Dynamic key = DynamicOpaque.of(1.5f);
    assertThat(assertThrows(ReflectException.class, () -> DynamicMap.of(Map.of(key, key))))
        .hasMessageContaining("1.5 (java.lang.Float) cannot be hashed");
  }

  @Test
  void textIsOneLineOrIndented() {
    Dynamic route = registry.get(Route.class).toDynamic(new Route(List.of(new Point(1, 2))));
    assertEquals("Route(stops: [Point(x: 1.0, y: 2.0)])", route.toString());
    assertEquals(
        "Route(\n  stops: [\n    Point(\n      x: 1.0,\n      y: 2.0\n    )\n  ]\n)",
        route.toIndentedString());
    assertEquals(
        "(\"a\\n\\\"\", 'c', None, [])",
        DynamicTuple.of(
                DynamicOpaque.of("a\n\""),
                DynamicOpaque.of('c'),
                DynamicOptional.empty(),
                DynamicList.of())
            .toString());
  }
}
