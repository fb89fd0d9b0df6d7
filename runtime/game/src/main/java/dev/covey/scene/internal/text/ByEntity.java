package dev.covey.scene.internal.text;

import dev.covey.scene.internal.format.SceneAssembler;
import dev.covey.serial.internal.door.data.Problem;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Turns columns into rows: finds each entity's components, in the order of their names. */
final class ByEntity {
  private static final class Part {
    final int[] owners;
    final int size;
    final IntConsumer writer;

    Part(int[] owners, int size, IntConsumer writer) {
      this.owners = owners;
      this.size = size;
      this.writer = writer;
    }
  }

  private final Map<String, Part> byName = new TreeMap<>();
  private final int[] starts;
  private Part @Nullable [] parts;
  private int[] rows = {};

  ByEntity(int entities) {
    starts = new int[entities + 1];
  }

  /** The writer is given the position of a value among the owners. */
  void add(String name, int[] owners, int size, IntConsumer writer) {
    byName.put(name, new Part(owners, size, writer));
  }

  void write(int entity, long key) {
    Part[] all = parts != null ? parts : index();
    try {
      for (int i = starts[entity]; i < starts[entity + 1]; i++) {
        all[i].writer.accept(rows[i]);
      }
    } catch (Problem e) {
      throw e.under(SceneAssembler.pathOf(key));
    }
  }

  private Part[] index() {
    for (Part part : byName.values()) {
      for (int i = 0; i < part.size; i++) {
        starts[part.owners[i] + 1]++;
      }
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    rows = new int[starts[starts.length - 1]];
    Part[] all = new Part[rows.length];
    int[] next = starts.clone();
    for (Part part : byName.values()) {
      for (int i = 0; i < part.size; i++) {
        int at = next[part.owners[i]]++;
        all[at] = part;
        rows[at] = i;
      }
    }
    parts = all;
    return all;
  }
}
