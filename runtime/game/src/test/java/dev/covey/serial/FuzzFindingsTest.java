package dev.covey.serial;

import static dev.covey.serial.FuzzSupport.KEEPING;
import static dev.covey.serial.Values.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.scene.Scene;
import dev.covey.scene.SceneFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Input that once broke a fuzz target. */
class FuzzFindingsTest {
  private static final List<String> PLACES_OF_UNKNOWN_VALUES =
      List.of(
          "(covey: 1, types: {}, entities: {0: {\"a::B\": %s}})",
          "(resources: {\"a::B\": %s}, entities: {})",
          "(covey: 1, types: {\"B\": (path: \"a::B\", default: (x: %s))}, entities: {0: {B: ()}})");

  @Test
  void aFieldMissingFromARecordThatRefusesZerosIsNamed() {
    String text =
        """
        (covey: 1, types: {"Orders": "dev.covey.serial.FuzzSupport.Orders"},
         entities: {0: {Orders: (act: Idle, odd: Plain, level: ())}})\
        """;
    refusal(() -> KEEPING.fromText(text), "the field number is missing");
  }

  @Test
  void anUnknownNumberThatCouldNotBeReadBackIsRefused() {
    for (String place : PLACES_OF_UNKNOWN_VALUES) {
      for (String number :
          List.of(
              "0x" + "f".repeat(900),
              "." + "1".repeat(999),
              "1".repeat(1000),
              "1".repeat(996) + "e1")) {
        refusal(() -> KEEPING.fromText(place.formatted(number)), "Shorten it");
      }
      survivesEveryFormat(place.formatted("1".repeat(999)));
    }
  }

  @Test
  void anUnknownValueTooDeepForAnotherFormatIsRefused() {
    for (String place : PLACES_OF_UNKNOWN_VALUES) {
      refusal(() -> KEEPING.fromText(place.formatted(nested(265))), "nested over 264 deep");
      survivesEveryFormat(place.formatted(nested(263)));
    }
  }

  @Test
  void anUnknownTypeIsNotSavedUnderTheNameOfAKnownOne() {
    Scene scene =
        KEEPING.fromText("(covey: 1, types: {\"B\": \"ChildOf\"}, entities: {0: {B: ()}})");
    assertEquals(List.of("ChildOf"), KEEPING.fromText(KEEPING.toText(scene)).unknownTypes());
    refusal(() -> KEEPING.toBytes(scene, SceneFormat.BEVY), "Give it a full path");
  }

  @Test
  void aPathThatLooksLikeTheMarkOfEmbeddedRonIsNotSavedForBevy() {
    Scene scene =
        KEEPING.fromText("(covey: 1, types: {\"B\": \"ron:a.B\"}, entities: {0: {B: ()}})");
    refusal(() -> KEEPING.toBytes(scene, SceneFormat.BEVY), "Correct the path");
  }

  @Test
  void aKeyWithHalfASurrogatePairIsNotWrittenAsJson() {
    Values.Counts counts = new Values.Counts(Map.of(1, "\ud800"));
    assertEquals(
        counts,
        Values.JSON.fromText(Values.Counts.class, Values.JSON.toText(Values.Counts.class, counts)));
    FuzzSupport.Crew crew =
        new FuzzSupport.Crew(List.of(), Map.of("\ud800", Entity.fromBits(1)), Optional.empty());
    World world = new World(Values.REGISTRY);
    world.spawn(crew);
    refusal(() -> KEEPING.toBytes(Scene.of(world), SceneFormat.JSON), "half a surrogate pair");
  }

  private static String nested(int depth) {
    return "[".repeat(depth) + "]".repeat(depth);
  }

  private static void survivesEveryFormat(String text) {
    Scene scene = KEEPING.fromText(text);
    for (SceneFormat format : SceneFormat.values()) {
      assertEquals(
          List.of("a::B"),
          KEEPING.fromBytes(KEEPING.toBytes(scene, format), "copy").unknownTypes());
    }
  }
}
