package dev.covey.reflect.internal;

import dev.covey.reflect.Primitive;
import dev.covey.reflect.internal.JomlSource.Family;
import dev.covey.reflect.spi.Bits;
import org.joml.Matrix2f;
import org.joml.Matrix2fc;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Matrix4x3f;
import org.joml.Matrix4x3fc;
import org.jspecify.annotations.Nullable;

/** The fields of JOML's float matrices, column by column. */
final class JomlFloatMatrices {
  private JomlFloatMatrices() {}

  static @Nullable Family<?, ?> find(String className) {
    return switch (className) {
      case "Matrix2f" ->
          new Family<Matrix2fc, Matrix2f>(
              Matrix2fc.class,
              Matrix2f.class,
              Primitive.FLOAT,
              "m00 m01 m10 m11",
              Matrix2f::new,
              JomlFloatMatrices::get,
              JomlFloatMatrices::set);
      case "Matrix3f" ->
          new Family<Matrix3fc, Matrix3f>(
              Matrix3fc.class,
              Matrix3f.class,
              Primitive.FLOAT,
              "m00 m01 m02 m10 m11 m12 m20 m21 m22",
              Matrix3f::new,
              JomlFloatMatrices::get,
              JomlFloatMatrices::set);
      case "Matrix4f" ->
          new Family<Matrix4fc, Matrix4f>(
              Matrix4fc.class,
              Matrix4f.class,
              Primitive.FLOAT,
              "m00 m01 m02 m03 m10 m11 m12 m13 m20 m21 m22 m23 m30 m31 m32 m33",
              Matrix4f::new,
              JomlFloatMatrices::get,
              JomlFloatMatrices::set);
      case "Matrix3x2f" ->
          new Family<Matrix3x2fc, Matrix3x2f>(
              Matrix3x2fc.class,
              Matrix3x2f.class,
              Primitive.FLOAT,
              "m00 m01 m10 m11 m20 m21",
              Matrix3x2f::new,
              JomlFloatMatrices::get,
              JomlFloatMatrices::set);
      case "Matrix4x3f" ->
          new Family<Matrix4x3fc, Matrix4x3f>(
              Matrix4x3fc.class,
              Matrix4x3f.class,
              Primitive.FLOAT,
              "m00 m01 m02 m10 m11 m12 m20 m21 m22 m30 m31 m32",
              Matrix4x3f::new,
              JomlFloatMatrices::get,
              JomlFloatMatrices::set);
      default -> null;
    };
  }

  private static long get(Matrix2fc m, int field) {
    return Bits.ofFloat(
        switch (field) {
          case 0 -> m.m00();
          case 1 -> m.m01();
          case 2 -> m.m10();
          default -> m.m11();
        });
  }

  private static void set(Matrix2f m, int field, long bits) {
    float v = Bits.toFloat(bits);
    switch (field) {
      case 0 -> m.m00(v);
      case 1 -> m.m01(v);
      case 2 -> m.m10(v);
      default -> m.m11(v);
    }
  }

  private static long get(Matrix3fc m, int field) {
    return Bits.ofFloat(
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

  private static void set(Matrix3f m, int field, long bits) {
    float v = Bits.toFloat(bits);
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

  private static long get(Matrix4fc m, int field) {
    return Bits.ofFloat(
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

  private static void set(Matrix4f m, int field, long bits) {
    float v = Bits.toFloat(bits);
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

  private static long get(Matrix3x2fc m, int field) {
    return Bits.ofFloat(
        switch (field) {
          case 0 -> m.m00();
          case 1 -> m.m01();
          case 2 -> m.m10();
          case 3 -> m.m11();
          case 4 -> m.m20();
          default -> m.m21();
        });
  }

  private static void set(Matrix3x2f m, int field, long bits) {
    float v = Bits.toFloat(bits);
    switch (field) {
      case 0 -> m.m00 = v;
      case 1 -> m.m01 = v;
      case 2 -> m.m10 = v;
      case 3 -> m.m11 = v;
      case 4 -> m.m20 = v;
      default -> m.m21 = v;
    }
  }

  private static long get(Matrix4x3fc m, int field) {
    return Bits.ofFloat(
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

  private static void set(Matrix4x3f m, int field, long bits) {
    float v = Bits.toFloat(bits);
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
