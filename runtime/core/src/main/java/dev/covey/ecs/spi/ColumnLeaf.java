package dev.covey.ecs.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where one value of each row lies in a column's arrays: at {@code row * stride + offset}.
 *
 * @param array the position in {@link Column#arrays}
 */
public record ColumnLeaf(Encoding encoding, int array, int offset, int stride) {
  /** What the array holds. */
  public enum Encoding {
    /** The field's own primitive type. */
    PRIMITIVE,
    /** The bits of an entity in a {@code long}; -1 for null. */
    ENTITY,
    /** The position of an enum constant in a {@code short}; -1 for null. */
    CONSTANT,
    /** An object. */
    REFERENCE
  }

  /** Reads codes such as {@code "P0 P0 E1"}: each an encoding's initial and an array's number. */
  static List<ColumnLeaf> parse(String codes) {
    List<String> words = codes.isEmpty() ? List.of() : List.of(codes.split(" ", -1));
    List<Integer> arrays = words.stream().map(word -> Integer.valueOf(word.substring(1))).toList();
    List<ColumnLeaf> leaves = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Integer array = arrays.get(i);
      leaves.add(
          new ColumnLeaf(
              Encoding.values()["PECR".indexOf(words.get(i).charAt(0))],
              array,
              Collections.frequency(arrays.subList(0, i), array),
              Collections.frequency(arrays, array)));
    }
    return List.copyOf(leaves);
  }
}
