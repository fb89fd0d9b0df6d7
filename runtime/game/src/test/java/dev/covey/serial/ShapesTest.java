package dev.covey.serial;

import static dev.covey.serial.Values.FORMATS;
import static dev.covey.serial.Values.JSON;
import static dev.covey.serial.Values.POSTCARD;
import static dev.covey.serial.Values.RON;
import static dev.covey.serial.Values.refusal;
import static dev.covey.serial.Values.type;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.covey.reflect.ReflectType;
import dev.covey.serial.Values.Act;
import dev.covey.serial.Values.Bag;
import dev.covey.serial.Values.Board;
import dev.covey.serial.Values.Boxed;
import dev.covey.serial.Values.Counts;
import dev.covey.serial.Values.Marker;
import dev.covey.serial.Values.Metres;
import dev.covey.serial.Values.Naturals;
import dev.covey.serial.Values.Pair;
import dev.covey.serial.Values.Slot;
import dev.covey.serial.Values.Spot;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.joml.Matrix2f;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;

/** The exact output of each format. JSON is given with single quotes, and Postcard in hex. */
class ShapesTest {
  @Test
  void structsAndTuples() {
    check(Spot.class, new Spot(-1, 1), "(x: -1, y: 1.0)", "{'x':-1,'y':1.0}", "010000803f");
    check(Marker.class, new Marker(), "()", "{}", "");
    check(Metres.class, new Metres(5), "(5)", "5", "0a");
    check(Pair.class, new Pair(64, "é"), "(64, \"é\")", "[64,'é']", "800102c3a9");
    check(
        Boxed.class,
        new Boxed(new Spot(1, 0)),
        "((x: 1, y: 0.0))",
        "{'x':1,'y':0.0}",
        "0200000000");
  }

  @Test
  void variants() {
    check(Act.class, new Act.Idle(), "Idle", "'Idle'", "00");
    check(Act.class, new Act.Hit(3), "Hit(3)", "{'Hit':3}", "0106");
    check(Act.class, new Act.At(1, 2), "At(1, 2)", "{'At':[1,2]}", "020204");
    check(Act.class, new Act.Move(1), "Move(x: 1)", "{'Move':{'x':1}}", "0302");
    check(Act.class, new Act.Tint(1), "Tint((red: 1.0))", "{'Tint':{'red':1.0}}", "040000803f");
    check(
        Act.class,
        new Act.Go(new Spot(0, 0)),
        "Go((x: 0, y: 0.0))",
        "{'Go':{'x':0,'y':0.0}}",
        "050000000000");
  }

  @Test
  void containers() {
    check(Slot.class, new Slot(Optional.empty()), "(item: None)", "{'item':null}", "00");
    check(Slot.class, new Slot(Optional.of(1)), "(item: Some(1))", "{'item':1}", "0102");
    check(
        Bag.class,
        new Bag("", List.of()),
        "(owner: \"\", spots: [])",
        "{'owner':'','spots':[]}",
        "0000");
    check(
        Counts.class,
        new Counts(Map.of(2, "b", 1, "a")),
        "(names: {1: \"a\", 2: \"b\"})",
        "{'names':{'1':'a','2':'b'}}",
        "02020161040162");
    check(Board.class, new Board(Map.of()), "(pieces: {})", "{'pieces':{}}", "00");
  }

  @Test
  void numbers() {
    check(boolean.class, true, "true", "true", "01");
    check(byte.class, (byte) -2, "-2", "-2", "fe");
    check(char.class, 'é', "'é'", "'é'", "02c3a9");
    check(int.class, Integer.MIN_VALUE, "-2147483648", "-2147483648", "ffffffff0f");
    check(float.class, 0.1f, "0.1", "0.10000000149011612", "cdcccc3d");
    check(double.class, Double.NaN, "NaN", "null", "000000000000f87f");
    assertEquals("-inf", RON.toText(float.class, Float.NEGATIVE_INFINITY));
    assertEquals("null", JSON.toText(float.class, Float.NEGATIVE_INFINITY));
  }

  @Test
  void unsignedNumbers() {
    check(
        Naturals.class,
        new Naturals((byte) -1, (short) -1, -1, -1),
        "(b: 255, s: 65535, i: 4294967295, l: 18446744073709551615)",
        "{'b':255,'s':65535,'i':4294967295,'l':18446744073709551615}",
        "ff" + "ffff03" + "ffffffff0f" + "ffffffffffffffffff01");
    refusal(
        () -> RON.fromText(Naturals.class, "(b: -1)"), "-1 does not fit the type unsigned byte");
    refusal(() -> JSON.fromText(Naturals.class, "{\"s\": 65536}"), "does not fit");
  }

  @Test
  void vectorsAreFlatAndAlsoReadByName() {
    check(Vector2f.class, new Vector2f(1, 2), "(1.0, 2.0)", "[1.0,2.0]", "0000803f00000040");
    check(
        Quaternionf.class,
        new Quaternionf(),
        "(0.0, 0.0, 0.0, 1.0)",
        "[0.0,0.0,0.0,1.0]",
        "00".repeat(12) + "0000803f");
    Matrix2f matrix = new Matrix2f().setColumn(0, 1, 2).setColumn(1, 0, 0);
    check(
        Matrix2f.class,
        matrix,
        "(1.0, 2.0, 0.0, 0.0)",
        "[1.0,2.0,0.0,0.0]",
        "0000803f00000040" + "00".repeat(8));
    assertEquals(new Vector2f(1, 2), RON.fromText(Vector2f.class, "(y: 2, x: 1)"));
    assertEquals(
        matrix, RON.fromText(Matrix2f.class, "(x_axis: (x: 1, y: 2), y_axis: (x: 0, y: 0))"));
  }

  @Test
  void builtInTypes() {
    check(
        Duration.class,
        Duration.ofSeconds(1, 2),
        "(secs: 1, nanos: 2)",
        "{'secs':1,'nanos':2}",
        "0102");
    String id = "00010203-0405-0607-0809-0a0b0c0d0e0f";
    check(
        UUID.class,
        UUID.fromString(id),
        '"' + id + '"',
        "'" + id + "'",
        "10" + id.replace("-", ""));
  }

  @Test
  void longRonIsBrokenIntoIndentedLines() {
    String owner = "o".repeat(90);
    assertEquals(
        "(\n  owner: \"" + owner + "\",\n  spots: [(x: 1, y: 2.0)],\n)",
        RON.toText(Bag.class, new Bag(owner, List.of(new Spot(1, 2)))));
  }

  private static <T> void check(Class<T> raw, T value, String ron, String json, String postcard) {
    ReflectType<T> type = type(raw);
    assertEquals(ron, RON.toText(type, value));
    assertEquals(json.replace('\'', '"'), JSON.toText(type, value));
    assertEquals(postcard, HexFormat.of().formatHex(POSTCARD.toBytes(type, value)));
    for (Format<?> format : FORMATS) {
      assertEquals(
          type.toDynamic(value),
          type.toDynamic(format.fromBytes(type, format.toBytes(type, value))));
    }
  }
}
