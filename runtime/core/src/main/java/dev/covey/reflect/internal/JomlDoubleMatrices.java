package dev.covey.reflect.internal;

import dev.covey.reflect.Primitive;
import dev.covey.reflect.internal.JomlSource.Family;
import dev.covey.reflect.spi.Bits;
import org.joml.Matrix2d;
import org.joml.Matrix2dc;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.jspecify.annotations.Nullable;

/** The fields of JOML's double matrices, column by column. */
final class JomlDoubleMatrices {
  private JomlDoubleMatrices() {}

  static @Nullable Family<?, ?> find(String className) {
    return switch (className) {
      case "Matrix2d" ->
          new Family<Matrix2dc, Matrix2d>(
              Matrix2dc.class,
              Matrix2d.class,
              Primitive.DOUBLE,
              "m00 m01 m10 m11",
              Matrix2d::new,
              JomlDoubleMatrices::get,
              JomlDoubleMatrices::set);
      case "Matrix3d" ->
          new Family<Matrix3dc, Matrix3d>(
              Matrix3dc.class,
              Matrix3d.class,
              Primitive.DOUBLE,
              "m00 m01 m02 m10 m11 m12 m20 m21 m22",
              Matrix3d::new,
              JomlDoubleMatrices::get,
              JomlDoubleMatrices::set);
      case "Matrix4d" ->
          new Family<Matrix4dc, Matrix4d>(
              Matrix4dc.class,
              Matrix4d.class,
              Primitive.DOUBLE,
              "m00 m01 m02 m03 m10 m11 m12 m13 m20 m21 m22 m23 m30 m31 m32 m33",
              Matrix4d::new,
              JomlDoubleMatrices::get,
              JomlDoubleMatrices::set);
      case "Matrix3x2d" ->
          new Family<Matrix3x2dc, Matrix3x2d>(
              Matrix3x2dc.class,
              Matrix3x2d.class,
              Primitive.DOUBLE,
              "m00 m01 m10 m11 m20 m21",
              Matrix3x2d::new,
              JomlDoubleMatrices::get,
              JomlDoubleMatrices::set);
      case "Matrix4x3d" ->
          new Family<Matrix4x3dc, Matrix4x3d>(
              Matrix4x3dc.class,
              Matrix4x3d.class,
              Primitive.DOUBLE,
              "m00 m01 m02 m10 m11 m12 m20 m21 m22 m30 m31 m32",
              Matrix4x3d::new,
              JomlDoubleMatrices::get,
              JomlDoubleMatrices::set);
      default -> null;
    };
  }

  private static long get(Matrix2dc m, int field) {
    return Bits.ofDouble(
        switch (field) {
          case 0 -> m.m00();
          case 1 -> m.m01();
          case 2 -> m.m10();
          default -> m.m11();
        });
  }

  private static void set(Matrix2d m, int field, long bits) {
    double v = Bits.toDouble(bits);
    switch (field) {
      case 0 -> m.m00(v);
      case 1 -> m.m01(v);
      case 2 -> m.m10(v);
      default -> m.m11(v);
    }
  }

  private static long get(Matrix3dc m, int field) {
    return Bits.ofDouble(
        switch (field) {
          case 0 -> m.m00();
          case 1 -> m.m01();
          case 2 -> m.m02();
          case 3 -> m.m10();
          case 4 -> m.m11();
          case 5 -> m.m12();
          case 6 -> m.m20();
          case 7 -> m.m21();
          default -> m.m22();
        });
  }

  private static void set(Matrix3d m, int field, long bits) {
    double v = Bits.toDouble(bits);
    switch (field) {
      case 0 -> m.m00(v);
      case 1 -> m.m01(v);
      case 2 -> m.m02(v);
      case 3 -> m.m10(v);
      case 4 -> m.m11(v);
      case 5 -> m.m12(v);
      case 6 -> m.m20(v);
      case 7 -> m.m21(v);
      default -> m.m22(v);
    }
  }

  private static long get(Matrix4dc m, int field) {
    return Bits.ofDouble(
        switch (field) {
          case 0 -> m.m00();
          case 1 -> m.m01();
          case 2 -> m.m02();
          case 3 -> m.m03();
          case 4 -> m.m10();
          case 5 -> m.m11();
          case 6 -> m.m12();
          case 7 -> m.m13();
          case 8 -> m.m20();
          case 9 -> m.m21();
          case 10 -> m.m22();
          case 11 -> m.m23();
          case 12 -> m.m30();
          case 13 -> m.m31();
          case 14 -> m.m32();
          default -> m.m33();
        });
  }

  private static void set(Matrix4d m, int field, long bits) {
    double v = Bits.toDouble(bits);
    switch (field) {
      case 0 -> m.m00(v);
      case 1 -> m.m01(v);
      case 2 -> m.m02(v);
      case 3 -> m.m03(v);
      case 4 -> m.m10(v);
      case 5 -> m.m11(v);
      case 6 -> m.m12(v);
      case 7 -> m.m13(v);
      case 8 -> m.m20(v);
      case 9 -> m.m21(v);
      case 10 -> m.m22(v);
      case 11 -> m.m23(v);
      case 12 -> m.m30(v);
      case 13 -> m.m31(v);
      case 14 -> m.m32(v);
      default -> m.m33(v);
    }
  }

  private static long get(Matrix3x2dc m, int field) {
    return Bits.ofDouble(
        switch (field) {
          case 0 -> m.m00();
          case 1 -> m.m01();
          case 2 -> m.m10();
          case 3 -> m.m11();
          case 4 -> m.m20();
          default -> m.m21();
        });
  }

  private static void set(Matrix3x2d m, int field, long bits) {
    double v = Bits.toDouble(bits);
    switch (field) {
      case 0 -> m.m00 = v;
      case 1 -> m.m01 = v;
      case 2 -> m.m10 = v;
      case 3 -> m.m11 = v;
      case 4 -> m.m20 = v;
      default -> m.m21 = v;
    }
  }

  private static long get(Matrix4x3dc m, int field) {
    return Bits.ofDouble(
        switch (field) {
          case 0 -> m.m00();
          case 1 -> m.m01();
          case 2 -> m.m02();
          case 3 -> m.m10();
          case 4 -> m.m11();
          case 5 -> m.m12();
          case 6 -> m.m20();
          case 7 -> m.m21();
          case 8 -> m.m22();
          case 9 -> m.m30();
          case 10 -> m.m31();
          default -> m.m32();
        });
  }

  private static void set(Matrix4x3d m, int field, long bits) {
    double v = Bits.toDouble(bits);
    switch (field) {
      case 0 -> m.m00(v);
      case 1 -> m.m01(v);
      case 2 -> m.m02(v);
      case 3 -> m.m10(v);
      case 4 -> m.m11(v);
      case 5 -> m.m12(v);
      case 6 -> m.m20(v);
      case 7 -> m.m21(v);
      case 8 -> m.m22(v);
      case 9 -> m.m30(v);
      case 10 -> m.m31(v);
      default -> m.m32(v);
    }
  }
}
