package dev.covey.transform.internal;

import static org.joml.Math.fma;

import java.util.Arrays;

/**
 * Many affine matrices, with an array for each cell. The arithmetic is that of JOML's {@code
 * Matrix4x3f}, in its order and with its short cuts, so that every bit agrees.
 *
 * <p>The JIT compiler vectorises a loop only if it is short and has one index for all arrays. Hence
 * the copies, and a method for each formula.
 */
final class MatrixBlock {
  static final int CELLS = 12;

  /** The first cell of the translation, which is the last column. */
  private static final int TRANSLATION = 9;

  /** The cells, column by column. */
  final float[][] cells;

  private final float[][] spare;
  private final int[] turnedRows;

  MatrixBlock(int capacity) {
    cells = new float[CELLS][capacity];
    spare = new float[7][capacity];
    turnedRows = new int[capacity];
  }

  /** Becomes the matrices of some rows, given the arrays of a {@code Transform}'s fields. */
  void compose(float[][] fields, int from, int count) {
    for (int field = 0; field < fields.length; field++) {
      float[] target = field < 3 ? cells[TRANSLATION + field] : spare[field - 3];
      System.arraycopy(fields[field], from, target, 0, count);
    }
    float[] x = spare[0];
    float[] y = spare[1];
    float[] z = spare[2];
    float[] w = spare[3];
    float[] scaleX = spare[4];
    float[] scaleY = spare[5];
    float[] scaleZ = spare[6];
    diagonal(cells[0], y, z, scaleX, count);
    sum(cells[1], x, y, z, w, scaleX, count);
    difference(cells[2], x, z, y, w, scaleX, count);
    difference(cells[3], x, y, z, w, scaleY, count);
    diagonal(cells[4], z, x, scaleY, count);
    sum(cells[5], y, z, x, w, scaleY, count);
    sum(cells[6], x, z, y, w, scaleZ, count);
    difference(cells[7], y, z, x, w, scaleZ, count);
    diagonal(cells[8], y, x, scaleZ, count);
  }

  /** Replaces each matrix by the product of the one in {@code left} and itself. */
  void premultiply(MatrixBlock left, int count) {
    int turned = translateUnturned(left.cells, count);
    for (int column = 0; turned > 0 && column < CELLS; column += 3) {
      for (int axis = 0; axis < 3; axis++) {
        float[] a = left.cells[axis];
        float[] b = left.cells[3 + axis];
        float[] c = left.cells[6 + axis];
        float[] product = spare[axis];
        if (column == TRANSLATION) {
          System.arraycopy(left.cells[TRANSLATION + axis], 0, product, 0, count);
          addProducts(product, c, cells[column + 2], count);
        } else {
          multiply(product, c, cells[column + 2], count);
        }
        addProducts(product, b, cells[column + 1], count);
        addProducts(product, a, cells[column], count);
      }
      for (int axis = 0; axis < 3; axis++) {
        keepTurned(spare[axis], cells[column + axis], turned, count);
      }
    }
  }

  /**
   * Finishes the rows whose left matrix neither rotates nor scales. It lists the others, which are
   * called turned, and returns how many they are.
   */
  private int translateUnturned(float[][] left, int count) {
    float[] fromIdentity = spare[0];
    Arrays.fill(fromIdentity, 0, count, 0);
    for (int cell = 0; cell < TRANSLATION; cell++) {
      addDistances(fromIdentity, left[cell], cell % 4 == 0 ? 1 : 0, count);
    }
    float[] leftX = left[TRANSLATION];
    float[] leftY = left[TRANSLATION + 1];
    float[] leftZ = left[TRANSLATION + 2];
    float[] x = cells[TRANSLATION];
    float[] y = cells[TRANSLATION + 1];
    float[] z = cells[TRANSLATION + 2];
    int turned = 0;
    for (int i = 0; i < count; i++) {
      if (fromIdentity[i] != 0) {
        turnedRows[turned++] = i;
      } else if (leftX[i] != 0 || leftY[i] != 0 || leftZ[i] != 0) {
        x[i] += leftX[i];
        y[i] += leftY[i];
        z[i] += leftZ[i];
      }
    }
    return turned;
  }

  private void keepTurned(float[] product, float[] target, int turned, int count) {
    if (turned == count) {
      System.arraycopy(product, 0, target, 0, count);
    } else {
      for (int i = 0; i < turned; i++) {
        target[turnedRows[i]] = product[turnedRows[i]];
      }
    }
  }

  private static void diagonal(float[] out, float[] a, float[] b, float[] scale, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = scale[i] - ((a[i] + a[i]) * a[i] + (b[i] + b[i]) * b[i]) * scale[i];
    }
  }

  private static void sum(
      float[] out, float[] a, float[] b, float[] c, float[] d, float[] scale, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = ((a[i] + a[i]) * b[i] + (c[i] + c[i]) * d[i]) * scale[i];
    }
  }

  private static void difference(
      float[] out, float[] a, float[] b, float[] c, float[] d, float[] scale, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = ((a[i] + a[i]) * b[i] - (c[i] + c[i]) * d[i]) * scale[i];
    }
  }

  private static void multiply(float[] out, float[] a, float[] b, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] * b[i];
    }
  }

  private static void addProducts(float[] sums, float[] a, float[] b, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] = fma(a[i], b[i], sums[i]);
    }
  }

  private static void addDistances(float[] sums, float[] values, float goal, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += Math.abs(values[i] - goal);
    }
  }
}
