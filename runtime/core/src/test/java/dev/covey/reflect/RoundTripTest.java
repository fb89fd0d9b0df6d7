package dev.covey.reflect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.covey.reflect.Fixtures.Batch;
import dev.covey.reflect.Fixtures.Grids;
import dev.covey.reflect.Fixtures.Link;
import dev.covey.reflect.Fixtures.Player;
import dev.covey.reflect.Fixtures.Point;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private final TypeRegistry registry = TypeRegistry.discover();

  @Test
  @SuppressWarnings("unchecked")
  void arraysKeepTheirClassAndContents() {
    List<String>[] rows = (List<String>[]) new List<?>[] {List.of("a")};
    Point[] points = {new Point(1, 2)};
    Grids copy =
        copy(
            Grids.class,
            new Grids(new float[] {1, 2}, new int[][] {{3}, {}}, rows, new Batch<>(points)));
    assertArrayEquals(new float[] {1, 2}, copy.weights());
    assertArrayEquals(new int[][] {{3}, {}}, copy.cells());
    assertArrayEquals(rows, copy.rows());
    assertArrayEquals(points, copy.batch().items());
    assertEquals(Point[].class, copy.batch().items().getClass());
  }

  @Test
  void aClassComesBackThroughConstructorSettersAndFields() {
    Player player = new Player("Ada");
    player.tag = "red";
    player.setAge(36);
    player.items.set(0, "rope");
    player.position.set(1, 2, 3);
    player.cache = "warm";
    assertEquals(
        "Player(age: 36, tag: \"red\", name: \"Ada\", items: [\"rope\"],"
            + " position: Vector3f(x: 1.0, y: 2.0, z: 3.0), speed: 0.0)",
        registry.get(Player.class).toDynamic(copy(Player.class, player)).toString());
    assertEquals("cold", copy(Player.class, player).cache);
  }

  @Test
  void everyJomlFieldIsItsOwn() {
    List<ReflectType<?>> types =
        registry.types().stream().filter(t -> t.packageName().equals("org.joml")).toList();
    assertEquals(48, types.size());
    types.forEach(type -> checkFieldsAreDistinct((StructType<?>) type));
  }

  @Test
  void aRebuiltMatrixMultipliesLikeTheOriginal() {
    Matrix4f matrix = new Matrix4f().perspective(1, 1, 1, 9).translate(1, 2, 3);
    assertEquals(
        new Matrix4f().scale(2).mul(matrix),
        new Matrix4f().scale(2).mul(copy(Matrix4fc.class, matrix)));
  }

  @Test
  void aCycleIsAnErrorAndALongChainIsNot() {
    ReflectType<Link> type = registry.get(Link.class);
    Link head = new Link();
    Link tail = head;
    for (int i = 1; i < ReflectType.MAX_DEPTH / 2; i++) {
      tail.next = new Link();
      tail = tail.next;
    }
    Dynamic deepest = type.toDynamic(head);
    assertEquals(deepest.toString(), type.toDynamic(type.fromReflect(deepest)).toString());
    assertThrows(ReflectException.class, () -> DynamicList.of(deepest));

    tail.next = head;
    String message = assertThrows(ReflectException.class, () -> type.toDynamic(head)).getMessage();
    assertTrue(message.contains("Link.next.next") && message.contains("128 levels"), message);
  }

  private static <T> void checkFieldsAreDistinct(StructType<T> type) {
    T value = type.defaultValue().orElseThrow();
    for (FieldInfo<T> field : type.fields()) {
      int number = field.index() + 2;
      value =
          switch (field.primitive()) {
            case FLOAT -> field.setFloat(value, number);
            case DOUBLE -> field.setDouble(value, number);
            case LONG -> field.setLong(value, number);
            default -> field.setInt(value, number);
          };
    }
    T copy = type.fromReflect(type.toDynamic(value));
    for (FieldInfo<T> field : type.fields()) {
      assertEquals(field.index() + 2, ((Number) field.get(copy)).intValue(), field.toString());
    }
  }

  private <T> T copy(Class<T> type, T value) {
    return registry.get(type).fromReflect(registry.get(type).toDynamic(value));
  }
}
