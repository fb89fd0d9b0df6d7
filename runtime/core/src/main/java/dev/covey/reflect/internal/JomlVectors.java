package dev.covey.reflect.internal;

import dev.covey.reflect.Primitive;
import dev.covey.reflect.internal.JomlSource.Family;
import dev.covey.reflect.spi.Bits;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector2L;
import org.joml.Vector2Lc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector2i;
import org.joml.Vector2ic;
import org.joml.Vector3L;
import org.joml.Vector3Lc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import org.joml.Vector4L;
import org.joml.Vector4Lc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.joml.Vector4i;
import org.joml.Vector4ic;
import org.jspecify.annotations.Nullable;

/** The fields of JOML's vectors and quaternions. */
final class JomlVectors {
  private JomlVectors() {}

  static @Nullable Family<?, ?> find(String className) {
    return switch (className) {
      case "Vector2f" ->
          new Family<Vector2fc, Vector2f>(
              Vector2fc.class,
              Vector2f.class,
              Primitive.FLOAT,
              "x y",
              Vector2f::new,
              (v, i) -> Bits.ofFloat(v.get(i)),
              (v, i, bits) -> v.setComponent(i, Bits.toFloat(bits)));
      case "Vector2d" ->
          new Family<Vector2dc, Vector2d>(
              Vector2dc.class,
              Vector2d.class,
              Primitive.DOUBLE,
              "x y",
              Vector2d::new,
              (v, i) -> Bits.ofDouble(v.get(i)),
              (v, i, bits) -> v.setComponent(i, Bits.toDouble(bits)));
      case "Vector2i" ->
          new Family<Vector2ic, Vector2i>(
              Vector2ic.class,
              Vector2i.class,
              Primitive.INT,
              "x y",
              Vector2i::new,
              (v, i) -> Bits.ofInt(v.get(i)),
              (v, i, bits) -> v.setComponent(i, Bits.toInt(bits)));
      case "Vector2L" ->
          new Family<Vector2Lc, Vector2L>(
              Vector2Lc.class,
              Vector2L.class,
              Primitive.LONG,
              "x y",
              Vector2L::new,
              JomlVectors::get,
              JomlVectors::set);
      case "Vector3f" ->
          new Family<Vector3fc, Vector3f>(
              Vector3fc.class,
              Vector3f.class,
              Primitive.FLOAT,
              "x y z",
              Vector3f::new,
              (v, i) -> Bits.ofFloat(v.get(i)),
              (v, i, bits) -> v.setComponent(i, Bits.toFloat(bits)));
      case "Vector3d" ->
          new Family<Vector3dc, Vector3d>(
              Vector3dc.class,
              Vector3d.class,
              Primitive.DOUBLE,
              "x y z",
              Vector3d::new,
              (v, i) -> Bits.ofDouble(v.get(i)),
              (v, i, bits) -> v.setComponent(i, Bits.toDouble(bits)));
      case "Vector3i" ->
          new Family<Vector3ic, Vector3i>(
              Vector3ic.class,
              Vector3i.class,
              Primitive.INT,
              "x y z",
              Vector3i::new,
              (v, i) -> Bits.ofInt(v.get(i)),
              (v, i, bits) -> v.setComponent(i, Bits.toInt(bits)));
      case "Vector3L" ->
          new Family<Vector3Lc, Vector3L>(
              Vector3Lc.class,
              Vector3L.class,
              Primitive.LONG,
              "x y z",
              Vector3L::new,
              JomlVectors::get,
              JomlVectors::set);
      case "Vector4f" ->
          new Family<Vector4fc, Vector4f>(
              Vector4fc.class,
              Vector4f.class,
              Primitive.FLOAT,
              "x y z w",
              Vector4f::new,
              (v, i) -> Bits.ofFloat(v.get(i)),
              (v, i, bits) -> v.setComponent(i, Bits.toFloat(bits)));
      case "Vector4d" ->
          new Family<Vector4dc, Vector4d>(
              Vector4dc.class,
              Vector4d.class,
              Primitive.DOUBLE,
              "x y z w",
              Vector4d::new,
              (v, i) -> Bits.ofDouble(v.get(i)),
              (v, i, bits) -> v.setComponent(i, Bits.toDouble(bits)));
      case "Vector4i" ->
          new Family<Vector4ic, Vector4i>(
              Vector4ic.class,
              Vector4i.class,
              Primitive.INT,
              "x y z w",
              Vector4i::new,
              (v, i) -> Bits.ofInt(v.get(i)),
              (v, i, bits) -> v.setComponent(i, Bits.toInt(bits)));
      case "Vector4L" ->
          new Family<Vector4Lc, Vector4L>(
              Vector4Lc.class,
              Vector4L.class,
              Primitive.LONG,
              "x y z w",
              Vector4L::new,
              JomlVectors::get,
              JomlVectors::set);
      case "Quaternionf" ->
          new Family<Quaternionfc, Quaternionf>(
              Quaternionfc.class,
              Quaternionf.class,
              Primitive.FLOAT,
              "x y z w",
              Quaternionf::new,
              JomlVectors::get,
              JomlVectors::set);
      case "Quaterniond" ->
          new Family<Quaterniondc, Quaterniond>(
              Quaterniondc.class,
              Quaterniond.class,
              Primitive.DOUBLE,
              "x y z w",
              Quaterniond::new,
              JomlVectors::get,
              JomlVectors::set);
      default -> null;
    };
  }

  private static long get(Vector2Lc m, int field) {
    return Bits.ofLong(
        switch (field) {
          case 0 -> m.x();
          default -> m.y();
        });
  }

  private static void set(Vector2L m, int field, long bits) {
    long v = Bits.toLong(bits);
    switch (field) {
      case 0 -> m.x = v;
      default -> m.y = v;
    }
  }

  private static long get(Vector3Lc m, int field) {
    return Bits.ofLong(
        switch (field) {
          case 0 -> m.x();
          case 1 -> m.y();
          default -> m.z();
        });
  }

  private static void set(Vector3L m, int field, long bits) {
    long v = Bits.toLong(bits);
    switch (field) {
      case 0 -> m.x = v;
      case 1 -> m.y = v;
      default -> m.z = v;
    }
  }

  private static long get(Vector4Lc m, int field) {
    return Bits.ofLong(
        switch (field) {
          case 0 -> m.x();
          case 1 -> m.y();
          case 2 -> m.z();
          default -> m.w();
        });
  }

  private static void set(Vector4L m, int field, long bits) {
    long v = Bits.toLong(bits);
    switch (field) {
      case 0 -> m.x = v;
      case 1 -> m.y = v;
      case 2 -> m.z = v;
      default -> m.w = v;
    }
  }

  private static long get(Quaternionfc m, int field) {
    return Bits.ofFloat(
        switch (field) {
          case 0 -> m.x();
          case 1 -> m.y();
          case 2 -> m.z();
          default -> m.w();
        });
  }

  private static void set(Quaternionf m, int field, long bits) {
    float v = Bits.toFloat(bits);
    switch (field) {
      case 0 -> m.x = v;
      case 1 -> m.y = v;
      case 2 -> m.z = v;
      default -> m.w = v;
    }
  }

  private static long get(Quaterniondc m, int field) {
    return Bits.ofDouble(
        switch (field) {
          case 0 -> m.x();
          case 1 -> m.y();
          case 2 -> m.z();
          default -> m.w();
        });
  }

  private static void set(Quaterniond m, int field, long bits) {
    double v = Bits.toDouble(bits);
    switch (field) {
      case 0 -> m.x = v;
      case 1 -> m.y = v;
      case 2 -> m.z = v;
      default -> m.w = v;
    }
  }
}
