package dev.covey.serial;

import static dev.covey.serial.Values.FORMATS;
import static dev.covey.serial.Values.JSON;
import static dev.covey.serial.Values.POSTCARD;
import static dev.covey.serial.Values.REGISTRY;
import static dev.covey.serial.Values.RON;
import static dev.covey.serial.Values.listOf;
import static dev.covey.serial.Values.refusal;
import static dev.covey.serial.Values.stream;
import static dev.covey.serial.Values.type;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.serial.Values.BeyondJson;
import dev.covey.serial.Values.Board;
import dev.covey.serial.Values.Everything;
import dev.covey.serial.Values.Metres;
import dev.covey.serial.Values.Odd;
import dev.covey.serial.Values.Secret;
import dev.covey.serial.Values.Spot;
import dev.covey.serial.Values.Vault;
import dev.covey.testing.RandomValues;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  @Test
  void randomValuesComeBackFromRonAndPostcard() {
    for (int seed = 0; seed < 300; seed++) {
      for (Format<?> format : List.of(RON, POSTCARD)) {
        check(format, type(Everything.class), new RandomValues(seed));
        check(format, type(BeyondJson.class), new RandomValues(seed));
      }
    }
  }

  @Test
  void randomFiniteValuesComeBackFromJson() {
    for (int seed = 0; seed < 300; seed++) {
      check(
          JSON,
          type(Everything.class),
          new RandomValues(seed)
              .with(Float.class, r -> Float.intBitsToFloat(r.nextInt() & 0xFF7FFFFF))
              .with(Double.class, r -> Double.longBitsToDouble(r.nextLong() & ~(1L << 52))));
    }
  }

  @Test
  void everyJomlTypeComesBack() {
    RandomValues values =
        new RandomValues(1)
            .with(Float.class, Random::nextFloat)
            .with(Double.class, Random::nextDouble);
    for (ReflectType<?> type : REGISTRY.types()) {
      if (type.packageName().equals("org.joml")) {
        FORMATS.forEach(format -> check(format, type, values));
      }
    }
  }

  @Test
  void taggedValuesNameTheirType() throws IOException {
    for (Format<?> format : FORMATS) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      format.writeTagged(type(Spot.class), new Spot(1, 2), out);
      assertEquals(
          new Spot(1, 2), format.readTagged(new ByteArrayInputStream(out.toByteArray()), "in"));
      assertEquals(
          format == RON
              ? "{\"game::Spot\": (x: 1, y: 2.0)}"
              : format == JSON
                  ? "{\"game::Spot\":{\"x\":1,\"y\":2.0}}"
                  : "\1\12game::Spot\2\0\0\0@",
          out.toString(StandardCharsets.UTF_8));
    }
    assertEquals(new Spot(1, 2), RON.readTagged(stream("{\"old::Place\": (x: 1, y: 2)}"), "in"));
  }

  @Test
  void aTagCanNameOnlyOneRegisteredType() {
    refusal(() -> RON.readTagged(stream("{\"java.lang.Thread\": ()}"), "in"), "java.lang.Thread");
    refusal(() -> JSON.readTagged(stream("{\"game::Spod\": {}}"), "in"), "game::Spot");
    refusal(() -> RON.readTagged(stream("{}"), "in"), "empty map");
    refusal(() -> RON.readTagged(stream("{\"int\": 1, \"long\": 2}"), "in"), "found more");
    Ron bare = new Ron(TypeRegistry.ofBuiltIns());
    refusal(() -> bare.readTagged(stream("{\"game::Spot\": (x: 1, y: 2)}"), "in"), "game::Spot");
  }

  @Test
  void itemsAreHandedOverBeforeTheStreamEnds() throws IOException {
    List<Spot> spots = IntStream.range(0, 20_000).mapToObj(i -> new Spot(i, i)).toList();
    for (Format<?> format : FORMATS) {
      ByteArrayInputStream in = new ByteArrayInputStream(format.toBytes(listOf(Spot.class), spots));
      List<Spot> read = new ArrayList<>();
      Consumer<Spot> keep =
          spot -> {
            assertTrue(spot.x() > 10_000 || in.available() > 0);
            read.add(spot);
          };
      assertEquals(20_000, format.readEach(type(Spot.class), in, "in", keep));
      assertEquals(spots, read);
    }
  }

  @Test
  void aBadItemIsNamedByItsIndex() {
    InputStream in = stream("[(x: 1, y: 2), (x: true, y: 2)]");
    refusal(() -> RON.readEach(type(Spot.class), in, "in", spot -> {}), "at [1].x:");
  }

  @Test
  void customFormsComeFromTheFormatAndThenTheRegistry() {
    SerialForm hex =
        SerialForm.<Secret>ofText(
            s -> Long.toHexString(s.bits()), t -> new Secret(Long.parseLong(t, 16)));
    SerialForm number = SerialForm.ofUnsigned(Secret::bits, Secret::new);
    TypeRegistry registry =
        TypeRegistry.discover().registerData(Secret.class, SerialForm.class, hex);
    Vault vault = new Vault(new Secret(255), 1);
    Ron ron = new Ron(registry);
    assertEquals("(secret: \"ff\", floor: 1)", ron.toText(Vault.class, vault));
    assertEquals(
        "(secret: 255, floor: 1)",
        ron.withForms((type, known) -> type.isInstance(vault.secret()) ? number : null)
            .toText(Vault.class, vault));
    ReflectType<Vault> type = registry.get(Vault.class);
    for (Format<?> format : List.of(ron, new Json(registry), new Postcard(registry))) {
      assertEquals(vault, format.fromBytes(type, format.toBytes(type, vault)));
    }
    refusal(() -> ron.fromText(type, "(secret: \"zz\",\nfloor: 1)"), ":1:10: at Vault.secret");
    refusal(
        () -> new Json(registry).fromText(type, "{\"secret\": \"zz\",\n\"floor\": 1}"),
        ":1:12: at Vault.secret");
    refusal(() -> RON.toText(Vault.class, vault), "Register a SerialForm");
  }

  @Test
  void aFormLetsACompoundKeyIntoJson() {
    SerialForm form =
        SerialForm.of(
            type(Metres.class), (Spot s) -> new Metres(s.x()), m -> new Spot(m.value(), 0));
    Json json = JSON.withForms((type, known) -> type.equals(type(Spot.class)) ? form : null);
    Board board = new Board(Map.of(new Spot(3, 0), Odd.Plain));
    assertEquals("{\"pieces\":{\"3\":\"Plain\"}}", json.toText(Board.class, board));
    assertEquals(board, json.fromText(Board.class, json.toText(Board.class, board)));
    refusal(() -> JSON.toText(Board.class, board), "at Board.pieces: JSON's keys are strings");
  }

  private static <T> void check(Format<?> format, ReflectType<T> type, RandomValues values) {
    T value = values.next(type);
    byte[] bytes = format.toBytes(type, value);
    T copy = format.fromBytes(type, bytes);
    assertEquals(type.toDynamic(value), type.toDynamic(copy));
    assertArrayEquals(bytes, format.toBytes(type, copy));
  }
}
