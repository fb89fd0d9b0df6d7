package dev.covey.serial;

import static dev.covey.serial.Values.JSON;
import static dev.covey.serial.Values.POSTCARD;
import static dev.covey.serial.Values.RON;
import static dev.covey.serial.Values.refusal;
import static dev.covey.serial.Values.type;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.covey.serial.Values.Act;
import dev.covey.serial.Values.Bag;
import dev.covey.serial.Values.Counts;
import dev.covey.serial.Values.Level;
import dev.covey.serial.Values.Pair;
import dev.covey.serial.Values.Spot;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedFilesTest {
  private static final Map<TextFormat<?>, String> EDITED =
      Map.of(
          RON, "// Mine\n(\n\towner: \"é😀\", /* me */\n\tspots: [(x: 1, y: 2,),],\n)\n",
          JSON,
              "// Mine\n{\n\t\"owner\": \"é😀\", /* me */\n\t\"spots\": [{\"x\": 1, \"y\": 2,},],\n}\n");

  @TempDir Path folder;

  @Test
  void encodingsAndLineEndsReadTheSame() {
    EDITED.forEach((format, text) -> {
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
        for (String mark : List.of("", "\uFEFF")) {
          for (String end : List.of("\n", "\r\n", "\r")) {
            String saved = mark + text.replace("\n", end);
            byte[] good = saved.getBytes(Charset.forName(charset));
            assertEquals(
                new Bag("é😀", List.of(new Spot(1, 2))), format.fromBytes(type(Bag.class), good));
            byte[] bad = saved.replace("2", "true").getBytes(Charset.forName(charset));
            refusal(
                () -> format.fromBytes(type(Bag.class), bad), format == RON ? ":4:20:" : ":4:26:");
          }
        }
      }
    });
  }

  @Test
  void aTypoGivesItsPlacePathAndNearestName() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bag.ron"), "(spots: [\n  (x: 1, y: 2),\n  (x: 1, y: []),\n])");
    SerialException error = refusal(() -> RON.read(type(Bag.class), file), "expected a number");
    assertEquals(
        List.of(file.toString(), 3, 13, "Bag.spots[1].y"),
        List.of(error.source(), error.line(), error.column(), error.path()));
    refusal(
        () -> RON.fromText(Bag.class, "(\n ownr: \"\")"),
        ":2:2: at Bag: there is no field ownr. Did you mean owner?");
    refusal(
        () -> JSON.fromText(Bag.class, "{\n \"ownr\": \"\"}"),
        ":2:2: at Bag: there is no field ownr. Did you mean owner?");
    refusal(() -> RON.fromText(Act.class, "Mvoe(x: 1)"), "Did you mean Move?");
    refusal(() -> JSON.fromText(Act.class, "{\"Mvoe\": {}}"), "Did you mean Move?");
  }

  @Test
  void faultyValuesSayWhatIsWrong() {
    refusal(() -> RON.fromText(Spot.class, "(x: 1)"), "the field y is missing");
    refusal(() -> RON.fromText(Spot.class, "(x: 1, x: 2)"), "given twice");
    refusal(() -> RON.fromText(Pair.class, "(1, \"\", 2)"), "more values");
    refusal(() -> RON.fromText(Level.class, "(number: 0)"), "levels start at 1");
    refusal(() -> RON.fromText(UUID.class, "\"x\""), "this is no UUID");
    refusal(
        () -> JSON.fromText(Counts.class, "{\"names\": {\"1\": \"\", \"1\": \"\"}}"),
        "given twice");
    refusal(
        () -> JSON.fromText(Counts.class, "{\"names\": {\"one\": \"\"}}"),
        "expected a whole number");
    refusal(() -> JSON.fromText(int.class, "1 2"), "the end of the input");
    refusal(
        () -> RON.toText(Bag.class, new Bag(null, List.of())), "at Bag.owner: the value is null");
    refusal(() -> RON.fromBytes(type(String.class), new byte[] {'"', (byte) 0xE9, '"'}), "UTF-8");
    refusal(() -> JSON.fromBytes(type(String.class), new byte[] {'"', (byte) 0xE9, '"'}), "UTF-8");
    assertFalse(
        refusal(() -> JSON.fromText(Spot.class, "{"), "not JSON").problem().contains("REDACTED"));
  }

  @Test
  void aByteOrderMarkTakesNoColumn() {
    refusal(() -> JSON.fromText(Pair.class, "\uFEFF[true]"), ":1:2:");
    refusal(() -> RON.fromText(Pair.class, "\uFEFF(true)"), ":1:2:");
  }

  @Test
  void faultyPostcardGivesItsOffset() {
    refusal(() -> postcard(boolean.class, "02"), "(byte 1)");
    refusal(() -> postcard(short.class, "ffff04"), "more than 16 bits");
    refusal(() -> postcard(Act.class, "07"), "no variant 7");
    refusal(() -> postcard(String.class, "01ff"), "UTF-8");
    refusal(() -> postcard(int.class, "0000"), "more data");
  }

  private static Object postcard(Class<?> type, String hex) {
    return POSTCARD.fromBytes(type(type), HexFormat.of().parseHex(hex));
  }

  @Test
  void unknownFieldsOfAnyShapeCanBeSkipped() {
    Bag bag = JSON.fromText(Bag.class, "{\"owner\": \"Ann\", \"spots\": [{\"x\": 1, \"y\": 2}]}");
    String json =
        "{\"a\": {\"spots\": [[], {}]}, \"owner\": \"Ann\", \"spots\": [{\"x\": 1, \"z\": null, \"y\": 2}], \"b\": 3}";
    assertEquals(bag, JSON.skippingUnknownFields().withSizeLimit(200).fromText(Bag.class, json));
    assertEquals(
        bag,
        RON.skippingUnknownFields()
            .fromText(Bag.class, "(a: Some([1]), owner: \"Ann\", spots: [(z: (), x: 1, y: 2)])"));
    refusal(() -> JSON.fromText(Bag.class, json), "there is no field a");
    refusal(
        () -> RON.skippingUnknownFields().fromText(Act.class, "Mvoe(x: 1)"), "Did you mean Move?");
  }
}
