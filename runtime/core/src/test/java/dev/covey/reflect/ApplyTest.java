package dev.covey.reflect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectField;
import dev.covey.reflect.Fixtures.Player;
import dev.covey.reflect.Fixtures.Point;
import dev.covey.reflect.Fixtures.Route;
import dev.covey.reflect.Fixtures.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class ApplyTest {
  @Reflect
  record Span(int min, int max, @ReflectField(ignore = true) String note) {
    Span {
      if (min > max) {
        throw new IllegalArgumentException("min > max");
      }
    }
  }

  @Reflect
  static final class Ship {
    final List<String> cargo = new ArrayList<>(List.of("tea"));
    final Vector3f position = new Vector3f();
    Map<String, Point> ports = new TreeMap<>(Comparator.reverseOrder());
    Set<String> flags = Set.of("red");
    int[] guns = {1, 2};
    private int crew = 5;
    transient int musters;

    int getCrew() {
      return crew;
    }

    void setCrew(int crew) {
      if (crew < 0) {
        throw new IllegalArgumentException("negative crew");
      }
      this.crew = crew;
      musters++;
    }

    String name = "Swift";
  }

  @Reflect(fromReflect = false)
  record Ticket(int seat) {}

  private final TypeRegistry registry = TypeRegistry.discover();
  private final ReflectType<Ship> ships = registry.get(Ship.class);

  @Test
  void aStructTakesMatchingNamesAndIgnoresExtras() {
    ReflectType<Point> type = registry.get(Point.class);
    Dynamic patch = DynamicStruct.empty().with("y", DynamicOpaque.of(5f));
    Point moved = type.apply(new Point(1, 2), patch);
    assertEquals(new Point(1, 5), moved);
    assertEquals(
        new Point(7, 8),
        apply(Point.class, moved, registry.get(Vector3f.class).toDynamic(new Vector3f(7, 8, 9))));
    assertEquals(".x", failure(Point.class, moved, field("x", 1)).path());
    assertEquals("", failure(Point.class, moved, DynamicList.of()).path());
  }

  @Test
  void aRecordIsBuiltOnceAndKeepsIgnoredFields() {
    Span span = new Span(0, 1, "kept");
    assertEquals(
        new Span(5, 9, "kept"), apply(Span.class, span, field("min", 5).with("max", leaf(9))));
    assertEquals("min > max", failure(Span.class, span, field("min", 5)).getCause().getMessage());
    assertEquals(span, registry.get(Span.class).deepClone(span));
  }

  @Test
  void aListPatchesByIndexAndTakesTheSourceLength() {
    Route route = new Route(List.of(new Point(1, 2), new Point(3, 4)));
    Dynamic x = field("x", 9f);
    assertEquals(
        List.of(new Point(9, 2)),
        apply(Route.class, route, field("stops", DynamicList.of(x))).stops());
    assertEquals(
        List.of(new Point(9, 2), new Point(9, 4), new Point(5, 6)),
        apply(
                Route.class,
                route,
                field("stops", DynamicList.of(x, x, field("x", 5f).with("y", leaf(6f)))))
            .stops());
    assertEquals(
        ".stops[2].y", failure(Route.class, route, field("stops", DynamicList.of(x, x, x))).path());
  }

  @Test
  void mapsAndSetsDropWhatTheSourceLacksAndArraysKeepTheirLength() {
    Ship ship = new Ship();
    ship.ports.putAll(Map.of("a", new Point(1, 2), "b", new Point(3, 4)));
    Dynamic ports =
        DynamicMap.of(
            Map.of(leaf("a"), field("x", 9f), leaf("c"), field("x", 0f).with("y", leaf(0f))));
    assertSame(
        ship,
        ships.apply(
            ship,
            field("ports", ports)
                .with("flags", DynamicSet.of(leaf("blue")))
                .with("guns", DynamicArray.of(leaf(3), leaf(4)))));
    assertEquals(Map.of("a", new Point(9, 2), "c", new Point(0, 0)), ship.ports);
    assertEquals(List.of("c", "a"), List.copyOf(ship.ports.keySet()));
    assertEquals(Set.of("blue"), ship.flags);
    assertArrayEquals(new int[] {3, 4}, ship.guns);
    assertEquals(
        ".guns", failure(Ship.class, ship, field("guns", DynamicArray.of(leaf(1)))).path());
  }

  @Test
  void theSameVariantPatchesAndAnotherRebuilds() {
    Shape circle = new Shape.Circle(1);
    assertEquals(
        circle, apply(Shape.class, circle, DynamicEnum.of("Circle", DynamicTupleStruct.of())));
    assertEquals(new Shape.Nothing(), apply(Shape.class, circle, DynamicEnum.of("Nothing")));
    assertEquals(".parts", failure(Shape.class, circle, DynamicEnum.of("Group")).path());
    assertThat(failure(Shape.class, circle, DynamicEnum.of("Square")))
        .hasMessageContaining("no variant Square");
  }

  @Test
  void aRefusedWriteUndoesTheEarlierOnes() {
    Ship ship = new Ship();
    Set<String> flags = ship.flags;
    Dynamic before = ships.toDynamic(ship);
    DynamicStruct patch =
        field("cargo", DynamicList.of())
            .with("position", field("x", 4f))
            .with("flags", DynamicSet.of());
    assertEquals(".crew", failure(Ship.class, ship, patch.with("crew", leaf(-1))).path());
    assertEquals(before, ships.toDynamic(ship));
    assertSame(flags, ship.flags);

    ships.apply(ship, patch);
    assertEquals(List.of(), ship.cargo);
    assertEquals(4, ship.position.x);
  }

  @Test
  void aPatchThatDoesNotFitCallsNoSetter() {
    Ship ship = new Ship();
    assertEquals(".name", failure(Ship.class, ship, field("crew", 9).with("name", leaf(1))).path());
    assertEquals(0, ship.musters);
  }

  @Test
  void aClassIsCopiedOnlyForAFieldThatItsConstructorSets() {
    Player player = new Player("Ada");
    assertSame(player, apply(Player.class, player, field("tag", "red").with("name", leaf("Ada"))));
    Player renamed = apply(Player.class, player, field("name", "Bo"));
    assertEquals(List.of("Ada", "Bo", "red"), List.of(player.name(), renamed.name(), renamed.tag));
  }

  @Test
  void aCloneSharesNothingThatCanChange() {
    Ship ship = new Ship();
    Ship copy = ships.deepClone(ship);
    assertEquals(ships.toDynamic(ship), ships.toDynamic(copy));
    assertNotSame(ship.guns, copy.guns);
    assertNotSame(ship.ports, copy.ports);
  }

  @Test
  void optingOutOfFromReflectLeavesApplyAndClone() {
    ReflectType<Ticket> type = registry.get(Ticket.class);
    assertThat(assertThrows(ReflectException.class, () -> type.fromReflect(field("seat", 2))))
        .hasMessageContaining("fromReflect = false");
    assertEquals(new Ticket(2), type.apply(new Ticket(1), field("seat", 2)));
    assertEquals(new Ticket(1), type.deepClone(new Ticket(1)));
  }

  @Test
  void aDynamicValueIsPatchedByTheSameRules() {
    Dynamic route = registry.get(Route.class).toDynamic(new Route(List.of(new Point(1, 2))));
    Dynamic x = field("x", 9f);
    assertEquals(
        "Route(stops: [Point(x: 9.0, y: 2.0)])",
        route.apply(field("stops", DynamicList.of(x)).with("extra", x)).toString());
    assertEquals(
        ".stops[1].y",
        assertThrows(
                ReflectException.class, () -> route.apply(field("stops", DynamicList.of(x, x))))
            .path());
    assertEquals(
        ".x", assertThrows(ReflectException.class, () -> x.apply(field("x", "far"))).path());
    assertThrows(ReflectException.class, () -> DynamicArray.of(x).apply(DynamicArray.of()));
  }

  private <T> T apply(Class<T> type, T value, Dynamic patch) {
    return registry.get(type).apply(value, patch);
  }

  private <T> ReflectException failure(Class<T> type, T value, Dynamic patch) {
    return assertThrows(ReflectException.class, () -> apply(type, value, patch));
  }

  private static DynamicStruct field(String name, Object value) {
    return DynamicStruct.empty().with(name, value instanceof Dynamic part ? part : leaf(value));
  }

  private static Dynamic leaf(Object value) {
    return DynamicOpaque.of(value);
  }
}
