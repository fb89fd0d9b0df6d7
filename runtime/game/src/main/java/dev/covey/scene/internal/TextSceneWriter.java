package dev.covey.scene.internal;

import dev.covey.reflect.Primitive;
import dev.covey.scene.SceneFormat;
import dev.covey.serial.internal.Codec;
import dev.covey.serial.internal.Codecs;
import dev.covey.serial.internal.Key;
import dev.covey.serial.internal.NamingSink;
import dev.covey.serial.internal.Settings;

/** Writes Covey's RON or JSON: entities by key, and their components by name. */
public final class TextSceneWriter {
  private TextSceneWriter() {}

  public static void write(SceneData scene, Settings settings, NamingSink out) {
    Codecs codecs = new Codecs(settings);
    TypeTableWriter types = new TypeTableWriter(scene, codecs);
    out.beginObject();
    out.name(new Key("covey"));
    out.bits(Primitive.INT, false, SceneFormat.VERSION);
    out.name(new Key("types"));
    types.writeTypes(out);
    if (!scene.resources().isEmpty() || !scene.unknownResources().isEmpty()) {
      out.name(new Key("resources"));
      types.writeResources(out);
    }
    ByEntity components = new ByEntity(scene.keys().length);
    for (KnownRows<?> known : scene.saved()) {
      Key name = types.nameOf(known.type().typePath());
      Codec codec = codecs.of(known.type());
      components.add(
          name.name(),
          known.rows().owners(),
          known.rows().size(),
          row -> {
            out.name(name);
            types.writeValue(known.type(), codec, known.rows().values.get(row), out);
          });
    }
    for (UnknownRows unknown : scene.unknown()) {
      String name = types.nameOf(unknown.path()).name();
      components.add(
          name,
          unknown.ownerArray(),
          unknown.owners().size(),
          row -> out.untyped(name, unknown.values().get(row)));
    }
    out.name(new Key("entities"));
    // As names of fields, so many different keys would overrun a JSON parser's table of names.
    out.beginMap(scene.keys().length, false);
    for (int number : scene.index().order()) {
      out.beginEntry(false);
      out.bits(Primitive.LONG, true, scene.keys()[number]);
      out.beginObject();
      components.write(number, scene.keys()[number]);
      out.endObject();
      out.endEntry(false);
    }
    out.endMap(false);
    out.endObject();
    out.finish();
  }
}
