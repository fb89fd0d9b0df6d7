package dev.covey.scene.internal;

import dev.covey.serial.internal.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * The values of one component that is not known, and the numbers of the entities that have them.
 */
public record UnknownRows(String path, List<Integer> owners, List<Tape> values) {
  UnknownRows(String path) {
    this(path, new ArrayList<>(), new ArrayList<>());
  }

  void add(int owner, Tape value) {
    owners.add(owner);
    values.add(value);
  }

  int[] ownerArray() {
    return owners.stream().mapToInt(Integer::intValue).toArray();
  }
}
