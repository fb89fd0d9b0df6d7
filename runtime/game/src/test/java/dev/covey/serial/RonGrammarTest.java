package dev.covey.serial;

import static dev.covey.serial.Values.RON;
import static dev.covey.serial.Values.listOf;
import static dev.covey.serial.Values.refusal;
import static dev.covey.serial.Values.type;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.covey.annotation.Reflect;
import dev.covey.serial.Values.Act;
import dev.covey.serial.Values.Boxed;
import dev.covey.serial.Values.Marker;
import dev.covey.serial.Values.Metres;
import dev.covey.serial.Values.Pair;
import dev.covey.serial.Values.Perhaps;
import dev.covey.serial.Values.Quirky;
import dev.covey.serial.Values.Slot;
import dev.covey.serial.Values.Span;
import dev.covey.serial.Values.Spot;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RonGrammarTest {
  @Test
  void integers() {
    reads(
        31,
        int.class,
        "31",
        "+31",
        "0x1F",
        "0o37",
        "0b1_1111",
        "3_1",
        "031",
        "31u8",
        "31_i128",
        "b'\\x1f'");
    reads(-31L, long.class, "-31", "-0x1f", "-31i64");
    reads((byte) 97, byte.class, "b'a'");
    reads(255, int.class, "b'\\xff'");
    refuses(
        int.class,
        "",
        "0x",
        "0b2",
        "1.5",
        "--1",
        "1u7",
        "_1",
        "2147483648",
        "1 2",
        "9".repeat(2000));
  }

  @Test
  void floats() {
    reads(
        1f,
        float.class,
        "1",
        "1.",
        "+1.0",
        "1e0",
        "10E-1",
        ".1e+1",
        "1f32",
        "1.0f64",
        "1_0.0_0e-1",
        "0x1");
    reads(-0.0, double.class, "-0", "-.0");
    reads(Double.POSITIVE_INFINITY, double.class, "inf", "+inf", "inff64");
    reads(Float.NEGATIVE_INFINITY, float.class, "-inf", "-inff32");
    reads(Float.NaN, float.class, "NaN", "-NaN", "+NaN", "NaNf32");
    refuses(float.class, ".", "1e", "1.2.3", "nan", "1e99", "1f", "\"1\"", "None");
  }

  @Test
  void strings() {
    reads("\"'\\\n\r\t\0A😀", String.class, "\"\\\"\\'\\\\\\n\\r\\t\\0\\x41\\u{1F600}\"");
    reads("a\nb", String.class, "\"a\nb\"", "\"a\r\nb\"", "r\"a\nb\"");
    reads("a\"#\\n", String.class, "r##\"a\"#\\n\"##");
    reads("// 😀", String.class, "\"// 😀\"", "r#\"// 😀\"#");
    reads('\'', char.class, "'\\''", "'\\u{27}'");
    refuses(
        String.class,
        "\"a",
        "r#\"a\"",
        "\"\\q\"",
        "\"\\u0041\"",
        "\"\\u{}\"",
        "\"\\u{110000}\"",
        "\"\\x4\"");
    refuses(char.class, "''", "'ab'", "'😀'");
  }

  @Test
  void byteStrings() {
    assertEquals(List.of((byte) 97, (byte) -1), RON.fromText(listOf(Byte.class), "b\"a\\xff\""));
    assertEquals(
        List.of((byte) 92, (byte) -61, (byte) -87),
        RON.fromText(listOf(Byte.class), "br#\"\\é\"#"));
    refusal(() -> RON.fromText(listOf(Float.class), "b\"a\""), "found a byte string");
  }

  @Test
  void namesCommentsAndCommas() {
    reads(
        new Quirky(1, 2),
        Quirky.class,
        "(r#a.b-c: 1, größe: 2)",
        "Quirky(r#größe: 2, r#a.b-c: 1,)");
    reads(
        new Spot(1, 2),
        Spot.class,
        "/* a /* b */ */ Spot // c\n ( x /**/ : 1 , y : 2 , ) // d",
        "Place(x: 1, y: 2)");
    reads(new Marker(), Marker.class, "()", "Marker", "Marker()");
    reads(new Metres(1), Metres.class, "(1)", "Metres(1,)");
    reads(true, boolean.class, "true");
    assertEquals(List.of(1L, 2L), RON.fromText(listOf(Long.class), "(1, 2)"));
    refuses(
        Spot.class,
        "Span(x: 1, y: 2)",
        "(x: 1 y: 2)",
        "(x: 1,, y: 2)",
        "(,)",
        "(x: 1, y: 2]",
        "(x: 1, y: 2) /*");
  }

  @Test
  void ranges() {
    reads(new Span(1, 5), Span.class, "1..5", "1..=5", "1 .. 5");
    reads(new Span(-5, -1), Span.class, "-5..-1");
  }

  @Test
  void extensions() {
    reads(
        new Slot(Optional.of(1)),
        Slot.class,
        "#![enable(implicit_some)] (item: 1)",
        "#![enable(implicit_some)] (item: Some(1))");
    reads(new Boxed(new Spot(1, 2)), Boxed.class, "#![enable(unwrap_newtypes)] (x: 1, y: 2)");
    reads(
        new Metres(1),
        Metres.class,
        "#![enable(implicit_some, unwrap_newtypes,)]\n#![type = \"a\"] #![schema = \"b\"] 1");
    String unwrap = "#![enable(unwrap_variant_newtypes)] ";
    reads(new Act.Tint(1), Act.class, unwrap + "Tint(red: 1)");
    reads(new Act.Go(new Spot(1, 2)), Act.class, unwrap + "Go(x: 1, y: 2)");
    reads(new Act.Hit(1), Act.class, unwrap + "Hit(1)");
    reads(new Perhaps(Optional.of(new Metres(1))), Perhaps.class, unwrap + "(Some(1))");
    assertEquals(
        new Spot(1, 2), RON.fromText(Home.class, unwrap + "(spot: Some(x: 1, y: 2))").spot());
    assertEquals(
        new Pair(1, "a"), RON.fromText(Home.class, unwrap + "(pair: Some(1, \"a\"))").pair());
    String explicit = "#![enable(explicit_struct_names)] ";
    reads(new Spot(1, 2), Spot.class, explicit + "Spot(x: 1, y: 2)");
    reads(new Metres(1), Metres.class, explicit + "Metres(1)");
    refuses(Spot.class, explicit + "(x: 1, y: 2)");
    refuses(Metres.class, explicit + "(1)");
    refusal(() -> RON.fromText(int.class, "#![enable(implicit_sum)] 1"), "implicit_some");
  }

  @Reflect
  record Home(@Nullable Spot spot, @Nullable Pair pair) {}

  private static <T> void reads(T expected, Class<T> type, String... texts) {
    assertAll(
        Stream.of(texts)
            .map(text ->
                () ->
                    assertEquals(
                        expected, assertDoesNotThrow(() -> RON.fromText(type, text), text), text)));
  }

  private static void refuses(Class<?> type, String... texts) {
    assertAll(
        Stream.of(texts)
            .map(text ->
                () -> assertThrows(SerialException.class, () -> RON.fromText(type, text), text)));
  }
}
