package dev.covey.scene.internal.binary;

import dev.covey.ecs.spi.Column;
import dev.covey.reflect.ReflectType;
import dev.covey.scene.internal.format.SceneAssembler;
import dev.covey.scene.internal.model.KnownRows;
import dev.covey.serial.internal.door.data.ByteInput;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.door.scene.SceneSerialDoor;
import dev.covey.serial.internal.door.scene.ValueCodec;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * Reads the binary form. A component whose shape is unchanged goes straight into its arrays; any
 * other is put together row by row, and read as text would be.
 */
public final class BinarySceneReader {
  /** A template is repeated for every row, so it must not be far larger than a row's data. */
  private static final int MOST_TOKENS_PER_BYTE = 64;

  private final ByteInput in;
  private final Supplier<UntypedReader> values;
  private final SceneAssembler scene;
  private final Set<SceneAssembler.Slot> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private long[] keys = {};

  private BinarySceneReader(ByteInput in, SceneAssembler scene) {
    this.in = in;
    this.values = SceneSerialDoor.binaryReader(in);
    this.scene = scene;
  }

  public static void read(byte[] bytes, SceneAssembler scene) {
    int start = BinaryMarks.MAGIC.length;
    int end = bytes.length - BinaryMarks.CHECKSUM_BYTES;
    if (end <= start || !Arrays.equals(bytes, 0, start, BinaryMarks.MAGIC, 0, start)) {
      throw new Problem("this is no Covey scene, or only the start of one");
    }
    ByteInput in = new ByteInput(bytes, start, end);
    long version = in.varint(32);
    SceneAssembler.checkVersion(version, Problem::new);
    scene.setVersion(version);
    Checksum checksum = new CRC32C();
    checksum.update(bytes, 0, end);
    if ((int) checksum.getValue()
        != ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(end)) {
      throw new Problem(
          "the checksum does not match: the file is cut short or damaged. Use an earlier save.");
    }
    new BinarySceneReader(in, scene).readBody();
  }

  private void readBody() {
    scene.types().read(values.get());
    scene.readResources(values.get());
    keys = new long[count()];
    long key = 0;
    for (int i = 0; i < keys.length; ) {
      key += in.zigzag(64);
      int run = 1 + in.repeats(BinaryMarks.NEXT_KEY, keys.length - i - 1);
      for (int step = 0; step < run; step++) {
        keys[i + step] = key + step;
      }
      key += run - 1;
      i += run;
    }
    scene.setKeys(keys);
    for (int parts = count(); parts > 0; parts--) {
      readComponent();
    }
    if (scene.hasSharedValues()) {
      scene.readShared(values.get());
    }
    if (!in.isAtEnd()) {
      throw in.problem("the data is damaged: there is more after the last component");
    }
  }

  /** Each thing counted takes at least a byte. */
  private int count() {
    long count = in.varint(31);
    if (count > in.remaining()) {
      throw in.truncated();
    }
    return (int) count;
  }

  private void readComponent() {
    UntypedReader name = values.get();
    SceneAssembler.Slot slot = scene.slot(name.name(), name);
    if (!seen.add(slot)) {
      throw in.problem("the component " + Problem.quote(slot.unknown().path()) + " is given twice");
    }
    int[] owners = owners();
    Tape template = values.get().record();
    List<LeafKind> kinds =
        IntStream.range(0, template.size())
            .filter(i -> template.token(i) == Token.NAME)
            .mapToObj(i -> LeafKind.named(template.text(i)))
            .toList();
    long rowBytes = kinds.stream().mapToLong(LeafKind::bytes).sum();
    if (rowBytes * owners.length > in.remaining()
        || template.size() > MOST_TOKENS_PER_BYTE * (rowBytes + 1)) {
      throw in.truncated();
    }
    KnownRows<?> known = slot.known();
    ColumnPlan plan = known == null ? null : ColumnPlan.of(known, scene.codecs().settings());
    if (known != null
        && plan != null
        && !scene.hasSharedValues()
        && plan.template.sameTokens(template)
        && plan.groups.stream().allMatch(this::isCurrent)) {
      readArrays(known, plan, owners);
    } else if (template.size() == 1 && kinds.equals(List.of(LeafKind.ANY))) {
      eachRow(owners, row -> scene.readComponent(slot, owners[row], values.get()));
    } else {
      readRows(slot, template, kinds, owners);
    }
  }

  private boolean isCurrent(ReflectType<?> type) {
    History.Entry past = scene.types().of(type);
    return past == null || past.version() == type.version();
  }

  private int[] owners() {
    int[] owners = new int[count()];
    long next = 0;
    for (int i = 0; i < owners.length; ) {
      next += in.varint(31);
      int run = 1 + in.repeats(0, owners.length - i - 1);
      if (next + run > keys.length) {
        throw in.problem("the data is damaged: a component belongs to no entity");
      }
      for (int step = 0, first = (int) next; step < run; step++) {
        owners[i + step] = first + step;
      }
      next += run;
      i += run;
    }
    return owners;
  }

  private <T> void readArrays(KnownRows<T> component, ColumnPlan plan, int[] owners) {
    component.rows().adopt(owners);
    Column<T> column = component.rows().values;
    Object[] arrays = column.arrays();
    for (ColumnPlan.Leaf leaf : plan.leaves) {
      Object array = arrays[leaf.place().array()];
      if (leaf.kind() == LeafKind.ANY) {
        ValueCodec codec = scene.codecs().of(leaf.type());
        eachRow(owners, row -> leaf.set(array, row, codec.read(values.get(), 1)));
      } else {
        ArrayBytes.read(
            in.slice((long) owners.length * leaf.kind().bytes()),
            array,
            leaf.place(),
            owners.length);
        if (leaf.lacksEntity(array, owners.length)) {
          throw in.problem("a " + component.type().shortPath() + " lacks an entity that it needs");
        }
      }
    }
    if (column.validates()) {
      eachRow(owners, row -> validate(component, row));
    }
  }

  private <T> void validate(KnownRows<T> component, int row) {
    try {
      component.rows().values.set(row, component.rows().values.get(row));
    } catch (RuntimeException e) {
      throw new Problem(component.type() + " refused the value: " + e, 0, 0, e)
          .under(component.type().shortPath());
    }
  }

  private void readRows(
      SceneAssembler.Slot slot, Tape template, List<LeafKind> kinds, int[] owners) {
    List<ObjIntConsumer<Tape>> columns = new ArrayList<>();
    for (LeafKind kind : kinds) {
      if (kind == LeafKind.ANY) {
        List<Tape> tapes = new ArrayList<>();
        eachRow(owners, row -> tapes.add(values.get().record()));
        columns.add((out, row) -> tapes.get(row).copyTo(out));
      } else {
        ByteBuffer numbers = in.slice((long) owners.length * kind.bytes());
        columns.add((out, row) -> kind.emit(numbers, row, out));
      }
    }
    eachRow(
        owners,
        row -> {
          Tape value = SceneSerialDoor.emptyTape();
          Iterator<ObjIntConsumer<Tape>> next = columns.iterator();
          template.copyTo((token, text) -> {
            if (token == Token.NAME) {
              next.next().accept(value, row);
            } else {
              value.write(token, text);
            }
          });
          scene.readComponent(slot, owners[row], value.source());
        });
  }

  private void eachRow(int[] owners, IntConsumer action) {
    for (int row = 0; row < owners.length; row++) {
      try {
        action.accept(row);
      } catch (Problem e) {
        throw e.under(SceneAssembler.pathOf(keys[owners[row]]));
      }
    }
  }
}
