package dev.covey.scene.internal.text;

import dev.covey.reflect.Primitive;
import dev.covey.scene.internal.format.FormatVersion;
import dev.covey.scene.internal.format.SharedValueWriter;
import dev.covey.scene.internal.format.TypeTableWriter;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.model.UnknownRows;
import dev.covey.serial.internal.door.data.FieldName;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.door.data.UntypedWriter;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import dev.covey.serial.internal.door.scene.TypedValues;
import dev.covey.serial.internal.door.scene.ValueCodec;

/** Writes Covey's RON or JSON: entities by key, and their components by name. */
public final class TextSceneWriter {
  private TextSceneWriter() {}

  public static void write(SceneData scene, Settings settings, UntypedWriter out) {
    TypedValues codecs = SceneSerialDoor.values(settings, null);
    TypeTableWriter types = new TypeTableWriter(scene, codecs);
    SharedValueWriter shared = new SharedValueWriter(scene, codecs);
    TypedValues componentCodecs = shared.codecs();
    out.beginObject();
    out.name(new FieldName("covey"));
    out.bits(Primitive.INT, false, shared.version());
    out.name(new FieldName("types"));
    types.writeTypes(out);
    if (!scene.resources().isEmpty() || !scene.unknownResources().isEmpty()) {
      out.name(new FieldName("resources"));
      types.writeResources(out);
    }
    ByEntity components = new ByEntity(scene.keys().length);
    for (KnownRows<?> known : scene.saved()) {
      FieldName name = types.nameOf(known.type().typePath());
      ValueCodec codec = componentCodecs.of(known.type());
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
    out.name(new FieldName("entities"));
    // As names of fields, so many different keys would overrun a JSON parser's table of names.
    out.beginMap(scene.keys().length, false);
    for (int number : scene.listingOrder()) {
      out.beginEntry(false);
      out.bits(Primitive.LONG, true, scene.keys()[number]);
      out.beginObject();
      components.write(number, scene.keys()[number]);
      out.endObject();
      out.endEntry(false);
    }
    out.endMap(false);
    if (shared.version() == FormatVersion.SHARING) {
      out.name(new FieldName("shared"));
      shared.write(out);
    }
    out.endObject();
    out.finish();
  }
}
