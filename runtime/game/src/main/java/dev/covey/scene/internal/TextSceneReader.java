package dev.covey.scene.internal;

import dev.covey.reflect.Primitive;
import dev.covey.serial.internal.JsonReader;
import dev.covey.serial.internal.Problem;
import dev.covey.serial.internal.RonLexer;
import dev.covey.serial.internal.RonReader;
import dev.covey.serial.internal.Tape;
import dev.covey.serial.internal.Token;
import dev.covey.serial.internal.TokenSource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads Covey's RON and JSON, and Bevy's RON, which is told by its lack of a format version. */
public final class TextSceneReader {
  private static final List<String> SECTIONS = List.of("covey", "types", "resources", "entities");

  private final byte[] text;
  private final SceneAssembler scene;
  private final Set<String> seen = new HashSet<>();
  private final Map<String, Tape> postponed = new LinkedHashMap<>();

  private TextSceneReader(byte[] text, SceneAssembler scene) {
    this.text = text;
    this.scene = scene;
  }

  public static void read(byte[] text, SceneAssembler scene) {
    boolean json = RonLexer.firstCharacter(new ByteArrayInputStream(text)) == '{';
    InputStream in = new ByteArrayInputStream(text);
    new TextSceneReader(text, scene)
        .read(new TokenSource(json ? JsonReader.of(in) : new RonReader(in)));
  }

  private void read(TokenSource in) {
    if (in.tokens().token() != Token.STRUCT) {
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
        SceneAssembler.checkVersion(
            in.bits(Primitive.LONG, false), text -> in.lateProblem(text, null));
      } else if (!SECTIONS.contains(section)) {
        // A newer format may have other sections, and its version is the better error.
        unknownSection =
            unknownSection != null ? unknownSection : in.unknown("section", section, SECTIONS);
        in.tokens().skip();
      } else if (postponed.isEmpty() && seen.contains("covey") && seen.contains("types")) {
        readSection(section, in);
      } else {
        postponed.put(section, Tape.of(in.tokens()));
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
      scene.types.assumeBevy(VersionComments.read(text));
    }
    for (String section : SECTIONS) {
      if (postponed.containsKey(section)) {
        readSection(section, postponed.get(section).source());
      }
    }
  }

  private void readSection(String section, TokenSource in) {
    switch (section) {
      case "types" -> scene.types.read(in);
      case "resources" -> scene.readResources(in);
      default -> readEntities(in);
    }
  }

  private void readEntities(TokenSource in) {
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

  private void readBevyEntity(int number, TokenSource in) {
    for (in.beginMap(); in.hasEntry(); ) {
      String field = in.name();
      if (!field.equals("components")) {
        throw in.unknown("field", field, List.of("components"));
      }
      readComponents(number, in);
    }
  }

  private void readComponents(int number, TokenSource in) {
    for (in.beginMap(); in.hasEntry(); ) {
      Field field = Field.next(in);
      scene.readComponent(scene.slot(field.name(), in), number, field.value());
    }
  }
}
