package dev.covey.scene.internal.text;

import dev.covey.reflect.Primitive;
import dev.covey.scene.internal.format.NamedValue;
import dev.covey.scene.internal.format.SceneAssembler;
import dev.covey.scene.internal.model.KeyIndex;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads Covey's RON and JSON, and Bevy's RON, which is told by its lack of a format version. */
public final class TextSceneReader {
  private static final List<String> SECTIONS =
      List.of("covey", "types", "resources", "entities", "shared");

  private final byte[] text;
  private final SceneAssembler scene;
  private final Set<String> seen = new HashSet<>();
  private final Map<String, Tape> postponed = new LinkedHashMap<>();

  private TextSceneReader(byte[] text, SceneAssembler scene) {
    this.text = text;
    this.scene = scene;
  }

  public static void read(byte[] text, SceneAssembler scene) {

    new TextSceneReader(text, scene).read(SceneSerialDoor.textReader(text));
  }

  private void read(UntypedReader in) {
    if (in.token() != Token.STRUCT) {
      throw in.problem(
          "expected a scene, which starts as (covey: 1, types: ...) or (resources: ..., entities: ...)",
          null);
    }
    Problem unknownSection = null;
    for (in.beginMap(); in.hasEntry(); ) {
      String section = in.name();
      if (!seen.add(section)) {
        throw in.lateProblem(Problem.quote(section) + " is given twice. Drop one.", null);
      } else if (section.equals("covey")) {
        long version = in.bits(Primitive.LONG, false);
        SceneAssembler.checkVersion(version, text -> in.lateProblem(text, null));
        scene.setVersion(version);
      } else if (!SECTIONS.contains(section)) {
        // A newer format may have other sections, and its version is the better error.
        unknownSection =
            unknownSection != null ? unknownSection : in.unknown("section", section, SECTIONS);
        in.skip();
      } else if (postponed.isEmpty() && seen.contains("covey") && seen.contains("types")) {
        readSection(section, in);
      } else {
        postponed.put(section, in.record());
      }
    }
    in.finish();
    if (unknownSection != null) {
      throw unknownSection;
    }
    if (!seen.contains("entities")) {
      throw in.lateProblem("the scene has no entities section. Add `entities: {}`.", null);
    }
    if (!seen.contains("covey")) {
      scene.types().assumeBevy(VersionComments.read(text));
    }
    for (String section : SECTIONS) {
      if (postponed.containsKey(section)) {
        readSection(section, postponed.get(section).source());
      }
    }
  }

  private void readSection(String section, UntypedReader in) {
    switch (section) {
      case "types" -> scene.types().read(in);
      case "resources" -> scene.readResources(in);
      case "shared" -> scene.readShared(in);
      default -> readEntities(in);
    }
  }

  private void readEntities(UntypedReader in) {
    boolean bevy = !seen.contains("covey");
    for (in.beginMap(); in.hasEntry(); ) {
      long key = in.bits(Primitive.LONG, true);
      if (scene.hasKey(key)) {
        throw in.lateProblem(String.valueOf(KeyIndex.repeated(key).getMessage()), null);
      }
      int number = scene.addEntity(key);
      try {
        if (bevy) {
          readBevyEntity(number, in);
        } else {
          readComponents(number, in);
        }
      } catch (Problem e) {
        throw e.under(SceneAssembler.pathOf(key));
      }
    }
  }

  private void readBevyEntity(int number, UntypedReader in) {
    for (in.beginMap(); in.hasEntry(); ) {
      String field = in.name();
      if (!field.equals("components")) {
        throw in.unknown("field", field, List.of("components"));
      }
      readComponents(number, in);
    }
  }

  private void readComponents(int number, UntypedReader in) {
    for (in.beginMap(); in.hasEntry(); ) {
      NamedValue field = NamedValue.next(in);
      scene.readComponent(scene.slot(field.name(), in), number, field.value());
    }
  }
}
