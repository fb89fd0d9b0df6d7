package dev.covey.scene.internal.binary;

import dev.covey.ecs.internal.door.ComponentRows;
import dev.covey.scene.internal.format.FormatVersion;
import dev.covey.scene.internal.format.SceneAssembler;
import dev.covey.scene.internal.format.SharedValueWriter;
import dev.covey.scene.internal.format.TypeTableWriter;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.scene.internal.model.SceneData;
import dev.covey.scene.internal.model.UnknownRows;
import dev.covey.serial.internal.door.data.ByteOutput;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.TokenWriter;
import dev.covey.serial.internal.door.data.UntypedWriter;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import dev.covey.serial.internal.door.scene.TypedValues;
import dev.covey.serial.internal.door.scene.ValueCodec;
import java.io.OutputStream;
import java.util.function.IntConsumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;

/** Writes the binary form: the same table of types, and then each component column by column. */
public final class BinarySceneWriter {
  private static final int BUFFER_SIZE = 1 << 16;

  private final SceneData scene;
  private final ByteOutput out;
  private final TokenWriter tokens;
  private final UntypedWriter sink;
  private final TypedValues codecs;
  private final TypeTableWriter types;
  private final SharedValueWriter shared;

  private BinarySceneWriter(SceneData scene, Settings settings, OutputStream stream) {
    this.scene = scene;
    this.out = new ByteOutput(stream, BUFFER_SIZE);
    this.tokens = SceneSerialDoor.binaryTokens(out);
    this.sink = SceneSerialDoor.compactWriter(tokens);
    TypedValues plain = SceneSerialDoor.values(settings, null);
    this.types = new TypeTableWriter(scene, plain);
    this.shared = new SharedValueWriter(scene, plain);
    this.codecs = shared.codecs();
  }

  public static void write(SceneData scene, Settings settings, OutputStream stream) {
    Checksum checksum = new CRC32C();
    BinarySceneWriter writer =
        new BinarySceneWriter(scene, settings, new CheckedOutputStream(stream, checksum));
    writer.writeBody();
    writer.out.flush();
    writer.out.room().putInt((int) checksum.getValue());
    writer.out.flush();
  }

  private void writeBody() {
    out.bytes(BinaryMarks.MAGIC);
    out.varint(shared.version());
    types.writeTypes(sink);
    types.writeResources(sink);
    out.varint(scene.keys().length);
    writeKeys(scene.keys());
    out.varint((long) scene.saved().size() + scene.unknown().size());
    scene.saved().forEach(this::writeKnown);
    for (UnknownRows unknown : scene.unknown()) {
      writeOwners(unknown.path(), unknown.ownerArray(), unknown.owners().size());
      tokens.write(Token.NAME, LeafKind.ANY.label());
      unknown.values().forEach(value -> value.copyTo(tokens));
    }
    if (shared.version() == FormatVersion.SHARING) {
      shared.write(sink);
    }
  }

  private void writeKeys(long[] keys) {
    for (int i = 0; i < keys.length; ) {
      out.zigzag(keys[i] - (i == 0 ? 0 : keys[i - 1]));
      int first = ++i;
      while (i < keys.length && keys[i] == keys[i - 1] + 1) {
        i++;
      }
      out.repeat(BinaryMarks.NEXT_KEY, i - first);
    }
  }

  private void writeKnown(KnownRows<?> component) {
    ComponentRows<?> rows = component.rows();
    writeOwners(component.type().typePath(), rows.owners(), rows.size());
    ColumnPlan plan = ColumnPlan.of(component, codecs.settings());
    if (plan == null) {
      tokens.write(Token.NAME, LeafKind.ANY.label());
      ValueCodec codec = codecs.of(component.type());
      eachRow(rows, row -> types.writeValue(component.type(), codec, rows.values.get(row), sink));
      return;
    }
    plan.template.copyTo(tokens);
    Object[] arrays = rows.values.arrays();
    for (ColumnPlan.Leaf leaf : plan.leaves) {
      Object array = arrays[leaf.place().array()];
      if (leaf.kind() == LeafKind.ANY) {
        ValueCodec codec = codecs.of(leaf.type());
        eachRow(
            rows,
            row -> {
              try {
                codec.write(leaf.get(array, row), sink, 1);
              } catch (Problem e) {
                throw e.under(leaf.path());
              }
            });
        continue;
      }
      if (leaf.lacksEntity(array, rows.size())) {
        // The codec names the field that is null.
        eachRow(
            rows,
            row ->
                codecs.writeRoot(
                    component.type(), rows.values.get(row), SceneSerialDoor.discardingWriter()));
      }
      ArrayBytes.write(array, leaf.place(), rows.size(), leaf.kind().bytes(), out);
    }
  }

  private void eachRow(ComponentRows<?> rows, IntConsumer action) {
    for (int row = 0; row < rows.size(); row++) {
      try {
        action.accept(row);
      } catch (Problem e) {
        throw e.under(SceneAssembler.pathOf(scene.keys()[rows.owners()[row]]));
      }
    }
  }

  private void writeOwners(String path, int[] owners, int count) {
    tokens.write(Token.NAME, types.nameOf(path).name());
    out.varint(count);
    for (int i = 0; i < count; ) {
      out.varint(owners[i] - (i == 0 ? 0 : owners[i - 1] + 1));
      int first = ++i;
      while (i < count && owners[i] == owners[i - 1] + 1) {
        i++;
      }
      out.repeat(0, i - first);
    }
  }
}
