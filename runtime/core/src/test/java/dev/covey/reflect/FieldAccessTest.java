package dev.covey.reflect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.covey.reflect.Fixtures.Player;
import dev.covey.reflect.Fixtures.Point;
import dev.covey.reflect.Fixtures.Primitives;
import dev.covey.reflect.Fixtures.Range;
import dev.covey.reflect.Fixtures.Settings;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;

class FieldAccessTest {
  private final TypeRegistry registry = TypeRegistry.discover();

  @Test
  void aRecordIsReadChangedAndBuilt() {
    StructType<Point> type = (StructType<Point>) TypeRegistry.discover().get(Point.class);
    Point point = type.newBuilder().setFloat(0, 1).setFloat(1, 2).build();
    FieldInfo<Point> y = type.field("y");
    Point moved = y.setFloat(point, y.getFloat(point) + 3);
    assertEquals("Point(x: 1.0, y: 5.0)", type.toDynamic(moved).toString());
  }

  @Test
  void everyPrimitiveKeepsItsBits() {
    StructType<Primitives> type = struct(Primitives.class);
    Primitives value =
        type.newBuilder()
            .setBoolean(0, true)
            .setByte(1, (byte) -1)
            .setShort(2, (short) -2)
            .setChar(3, Character.MAX_VALUE)
            .setInt(4, -4)
            .setLong(5, Long.MIN_VALUE)
            .setFloat(6, -0f)
            .setDouble(7, Double.NaN)
            .build();
    assertEquals(
        new Primitives(
            true, (byte) -1, (short) -2, Character.MAX_VALUE, -4, Long.MIN_VALUE, -0f, Double.NaN),
        value);
    assertEquals(Character.MAX_VALUE, type.field("c").getChar(value));
    assertEquals(-2, type.field("s").getShort(value));
    assertFalse(type.field("z").setBoolean(value, false).z());
  }

  @Test
  void aWrongTypeIsRefused() {
    FieldInfo<Point> x = struct(Point.class).field("x");
    Point point = new Point(1, 2);
    assertEquals(
        "expected int, found float",
        assertThrows(ReflectException.class, () -> x.getInt(point)).problem());
    assertThrows(ReflectException.class, () -> x.setDouble(point, 1));
    assertThrows(ReflectException.class, () -> x.set(point, null));
  }

  @Test
  void typedAccessServesABoxedTypeArgument() {
    StructType<Range<Float>> type =
        (StructType<Range<Float>>)
            registry.get(TypeKey.<Range<Float>>generic(Range.class, TypeKey.of(Float.class)));
    assertEquals(
        5f, type.field("max").getFloat(type.field("max").setFloat(new Range<>(0f, 1f), 5)));
  }

  @Test
  void aClassChangesInPlaceUnlessOnlyItsConstructorSetsTheField() {
    StructType<Player> type = struct(Player.class);
    Player player = new Player("Ada");
    player.cache = "warm";
    assertSame(player, type.field("age").setInt(player, 3));
    assertSame(player, type.field("items").set(player, player.items));
    Player renamed = type.field("name").set(player, "Bo");
    assertEquals(
        List.of("Ada", "Bo", 3, List.of("map"), "warm"),
        List.of(player.name(), renamed.name(), renamed.getAge(), renamed.items, renamed.cache));
  }

  @Test
  void aReadOnlyVectorIsCopiedAndAMutableOneChanged() {
    Vector3f vector = new Vector3f(1, 2, 3);
    assertEquals(new Vector3f(1, 9, 3), struct(Vector3fc.class).field("y").setFloat(vector, 9));
    assertSame(vector, struct(Vector3f.class).field("z").setFloat(vector, 7));
    assertEquals(new Vector3f(1, 2, 7), vector);
  }

  @Test
  void aBuilderStartsEmptyAfterSuccessAndFailure() {
    ValueBuilder<Point> builder = struct(Point.class).newBuilder();
    assertEquals(new Point(1, 2), builder.setFloat(1, 2).set(0, 1f).build());
    assertEquals(".y", assertThrows(ReflectException.class, builder.setFloat(0, 1)::build).path());
    assertFalse(builder.isSet(0));
  }

  @Test
  void optionsShowInTheFieldInfo() {
    StructType<Settings> type = struct(Settings.class);
    assertEquals(
        List.of("volume", "scale", "recent", "mode"),
        type.fields().stream().map(FieldInfo::name).toList());
    assertSame(type.field("volume"), type.field("loudness"));
    assertFalse(type.field("recent").isStored());
    assertEquals(2.0, type.field("scale").defaultValue());
  }

  @Test
  void aRecordOfPrimitivesDefaultsToZeros() {
    assertEquals(
        new Fixtures.Primitives(false, (byte) 0, (short) 0, (char) 0, 0, 0L, 0f, 0d),
        struct(Fixtures.Primitives.class).defaultValue().orElseThrow());
  }

  private <T> StructType<T> struct(Class<T> type) {
    return (StructType<T>) registry.get(type);
  }
}
