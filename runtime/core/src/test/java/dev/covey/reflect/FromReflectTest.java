package dev.covey.reflect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.covey.reflect.Fixtures.Health;
import dev.covey.reflect.Fixtures.Mode;
import dev.covey.reflect.Fixtures.Point;
import dev.covey.reflect.Fixtures.Route;
import dev.covey.reflect.Fixtures.Settings;
import dev.covey.reflect.Fixtures.Shape;
import dev.covey.reflect.Fixtures.Window;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FromReflectTest {
  private final TypeRegistry registry = TypeRegistry.discover();

  @Test
  void aWrongTypeNamesThePathAndBothTypes() {
    Dynamic stops = DynamicList.of(struct("x", 1f, "y", 2f), struct("x", 1f, "y", "far"));
    assertEquals(
        "At dev.covey.reflect.Fixtures.Route.stops[1].y: expected float, found java.lang.String",
        failure(Route.class, DynamicStruct.empty().with("stops", stops)).getMessage());
  }

  @Test
  void eachFieldIsNeededAndExtrasAreIgnored() {
    assertEquals(".y", failure(Point.class, struct("x", 1f)).path());
    assertEquals(new Point(1, 2), build(Point.class, struct("y", 2f, "z", 0, "x", 1f)));
  }

  @Test
  void aWrongKindOrVariantIsNamed() {
    assertTrue(failure(Point.class, DynamicList.of()).problem().endsWith("found a dynamic list"));
    assertTrue(
        failure(Shape.class, DynamicEnum.of("Square"))
            .problem()
            .endsWith("no variant Square. It has: Nothing, Circle, Group"));
    assertEquals(
        new Shape.Circle(2),
        build(Shape.class, DynamicEnum.of("Circle", DynamicTupleStruct.of(DynamicOpaque.of(2f)))));
  }

  @Test
  void aFieldDefaultCoversAbsenceButNotAWrongType() {
    assertEquals(
        new Settings(0.5f, 2, List.of(), Mode.ON, Map.of()),
        build(Settings.class, struct("loudness", 0.5f)));
    assertEquals(".scale", failure(Settings.class, struct("volume", 1f, "scale", "big")).path());
  }

  @Test
  void aTypeDefaultCoversBothAndFillsIgnoredFields() {
    assertEquals(new Window(640, 480, "Covey"), build(Window.class, struct("width", "wide")));
    assertEquals(new Window(640, 9, "Covey"), build(Window.class, struct("height", 9)));
  }

  @Test
  void aValidatingConstructorHolds() {
    assertEquals(
        "negative health", failure(Health.class, struct("points", -1)).getCause().getMessage());
  }

  @Test
  void anUndeclaredNullSaysHowToAllowIt() {
    Route route = new Route(Arrays.asList(new Point(0, 0), null));
    ReflectException e =
        assertThrows(ReflectException.class, () -> registry.get(Route.class).toDynamic(route));
    assertEquals(".stops[1]", e.path());
    assertTrue(e.problem().contains("@Nullable"));
  }

  @Test
  void dynamicEqualityIsStructural() {
    Dynamic one = DynamicOpaque.of(1);
    Dynamic two = DynamicOpaque.of(2);
    assertEquals(struct("y", 2f, "x", 1f), registry.get(Point.class).toDynamic(new Point(1, 2)));
    assertEquals(DynamicSet.of(one, two), DynamicSet.of(two, one));
    assertNotEquals(DynamicList.of(one, two), DynamicList.of(two, one));
    assertNotEquals(DynamicList.of(one), DynamicArray.of(one));
  }

  private <T> T build(Class<T> type, Dynamic dynamic) {
    return registry.get(type).fromReflect(dynamic);
  }

  private ReflectException failure(Class<?> type, Dynamic dynamic) {
    return assertThrows(ReflectException.class, () -> build(type, dynamic));
  }

  private static DynamicStruct struct(Object... namesAndValues) {
    DynamicStruct struct = DynamicStruct.empty();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      struct = struct.with((String) namesAndValues[i], DynamicOpaque.of(namesAndValues[i + 1]));
    }
    return struct;
  }
}
