package dev.covey.scene.internal.model;

import dev.covey.serial.internal.door.data.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * The values of one component that is not known, and the numbers of the entities that have them.
 */
public record UnknownRows(String path, List<Integer> owners, List<Tape> values) {
  public UnknownRows(String path) {
    this(path, new ArrayList<>(), new ArrayList<>());
  }

  public void add(int owner, Tape value) {
    owners.add(owner);
    values.add(value);
  }

  public int[] ownerArray() {
    return owners.stream().mapToInt(Integer::intValue).toArray();
  }
}
