package dev.covey.gpu.gltf;

import dev.covey.gpu.gltf.internal.Schema.Accessor;
import dev.covey.gpu.gltf.internal.Schema.Sparse;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** Decodes accessors: packed, interleaved, normalized and sparse. */
final class Accessors {
  private static final int MAX_COUNT = 1 << 26;

  private interface Sink {
    void put(int at, double value);
  }

  private final GltfFile file;
  private final Map<Integer, float[]> decoded = new HashMap<>();

  Accessors(GltfFile file) {
    this.file = file;
  }

  /** How many numbers an element has, for the accessor whose index stands at a place. */
  int width(int index, String referrer) {
    String type = Checks.item(file.document.accessors(), index, referrer).type();
    return switch (type) {
      case "SCALAR" -> 1;
      case "VEC2" -> 2;
      case "VEC3" -> 3;
      case "VEC4" -> 4;
      case "MAT4" -> 16;
      default ->
          throw Checks.unknown(placeOf(index) + ".type", type, "SCALAR, VEC2, VEC3, VEC4 or MAT4");
    };
  }

  /** The numbers of an accessor whose elements must have this width. The array is shared. */
  float[] floats(int index, int width, String referrer) {
    Accessor accessor = checked(index, width, referrer);
    return decoded.computeIfAbsent(
        index,
        _ -> {
          String place = placeOf(index);
          file.budget.spend((long) Float.BYTES * accessor.count() * width, place);
          float[] values = new float[accessor.count() * width];
          NumberType type = NumberType.of(accessor.componentType(), place + ".componentType");
          decode(accessor, type, width, place, (at, value) -> values[at] = (float) value);
          for (int i = 0; i < values.length; i++) {
            if (!Float.isFinite(values[i])) {
              throw new GltfException(
                  place,
                  "element " + i / width + " holds " + values[i] + ". Export the file again.");
            }
          }
          return values;
        });
  }

  /** The numbers of an accessor that picks from this many vertices. */
  int[] indices(int index, int vertexCount, String referrer) {
    Accessor accessor = checked(index, 1, referrer);
    String place = placeOf(index);
    file.budget.spend((long) Integer.BYTES * accessor.count(), referrer);
    int[] indices = new int[accessor.count()];
    decode(
        accessor,
        NumberType.ofIndices(accessor.componentType(), place + ".componentType"),
        1,
        place,
        (at, value) -> indices[at] = (int) value);
    for (int i = 0; i < indices.length; i++) {
      if (indices[i] >= vertexCount) {
        throw new GltfException(
            referrer,
            "element "
                + i
                + " of "
                + place
                + " is "
                + indices[i]
                + ", but there are "
                + vertexCount
                + " vertices. Export the file again.");
      }
    }
    return indices;
  }

  private Accessor checked(int index, int width, String referrer) {
    Accessor accessor = Checks.item(file.document.accessors(), index, referrer);
    String place = placeOf(index);
    if (width(index, referrer) != width) {
      throw new GltfException(
          referrer,
          place
              + " is of type "
              + accessor.type()
              + ", but "
              + width
              + " numbers an element belong here. Export the file again.");
    }
    if (accessor.count() < 1 || accessor.count() > MAX_COUNT) {
      throw Checks.unknown(place + ".count", accessor.count(), "1 to the limit of " + MAX_COUNT);
    }
    return accessor;
  }

  private void decode(Accessor accessor, NumberType type, int width, String place, Sink out) {
    int size = width * type.bytes;
    Integer view = accessor.bufferView();
    if (view != null) {
      int declared =
          Checks.item(file.document.bufferViews(), view, place + ".bufferView").byteStride();
      int stride = declared == 0 ? size : declared;
      if (stride < size) {
        throw Checks.unknown(
            "bufferViews[" + view + "].byteStride",
            stride,
            "at least the " + size + " bytes of an element of " + place);
      }
      ByteBuffer data =
          bytes(view, accessor.byteOffset(), (accessor.count() - 1L) * stride + size, place);
      for (int element = 0; element < accessor.count(); element++) {
        for (int i = 0; i < width; i++) {
          out.put(
              element * width + i,
              type.read(data, element * stride + i * type.bytes, accessor.normalized()));
        }
      }
    }
    if (accessor.sparse() != null) {
      substitute(accessor, accessor.sparse(), type, width, place + ".sparse", out);
    }
  }

  private void substitute(
      Accessor accessor, Sparse sparse, NumberType type, int width, String place, Sink out) {
    if (sparse.count() < 0 || sparse.count() > accessor.count()) {
      throw Checks.unknown(
          place + ".count", sparse.count(), "at most the accessor's " + accessor.count());
    }
    NumberType indexType =
        NumberType.ofIndices(sparse.indices().componentType(), place + ".indices.componentType");
    ByteBuffer indices =
        bytes(
            sparse.indices().bufferView(),
            sparse.indices().byteOffset(),
            (long) sparse.count() * indexType.bytes,
            place + ".indices");
    ByteBuffer values =
        bytes(
            sparse.values().bufferView(),
            sparse.values().byteOffset(),
            (long) sparse.count() * width * type.bytes,
            place + ".values");
    for (int entry = 0; entry < sparse.count(); entry++) {
      long element = (long) indexType.read(indices, entry * indexType.bytes, false);
      if (element >= accessor.count()) {
        throw new GltfException(
            place + ".indices",
            "entry "
                + entry
                + " is "
                + element
                + ", but there are "
                + accessor.count()
                + " elements. Export the file again.");
      }
      for (int i = 0; i < width; i++) {
        out.put(
            (int) element * width + i,
            type.read(values, (entry * width + i) * type.bytes, accessor.normalized()));
      }
    }
  }

  private ByteBuffer bytes(int view, int offset, long length, String place) {
    return GltfFile.range(
        file.view(view, place + ".bufferView"), offset, length, place, "bufferViews[" + view + "]");
  }

  private static String placeOf(int index) {
    return "accessors[" + index + "]";
  }
}
