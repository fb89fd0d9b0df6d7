package dev.covey.transform.internal;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Query;
import dev.covey.transform.GlobalTransformMut;
import dev.covey.transform.TransformRef;
import org.joml.Matrix4x3f;

/** Works out one entity's global transform, in matrices that it reuses. */
final class Placer {
  /** Stands for the world where the bits of an ancestor are expected. No entity has these. */
  static final long WORLD = -1;

  private final Matrix4x3f above = new Matrix4x3f();
  private final Matrix4x3f matrix = new Matrix4x3f();
  private final float[] stored = new float[12];
  private final float[] wanted = new float[12];

  /** Places an entity relative to {@code anchor}, and writes only if it has moved. */
  void place(
      long entity, long anchor, Query<TransformRef> locals, Query<GlobalTransformMut> globals) {
    readLocal(locals, entity);
    if (anchor != WORLD) {
      readGlobal(globals, anchor, stored);
      above.set(stored).mul(matrix, matrix);
    }
    matrix.get(wanted);
    readGlobal(globals, entity, stored);
    if (differs()) {
      writeGlobal(globals, entity, wanted);
    }
  }

  /** Neither the sign of a zero nor a NaN that stays one is a move. */
  private boolean differs() {
    for (int i = 0; i < wanted.length; i++) {
      if (wanted[i] != stored[i] && !(Float.isNaN(wanted[i]) && Float.isNaN(stored[i]))) {
        return true;
      }
    }
    return false;
  }

  // Each view lives within one method, so that the JIT compiler can remove it.
  private void readLocal(Query<TransformRef> locals, long entity) {
    TransformRef local = locals.get(Entity.fromBits(entity));
    matrix.translationRotateScale(
        local.translationX(),
        local.translationY(),
        local.translationZ(),
        local.rotationX(),
        local.rotationY(),
        local.rotationZ(),
        local.rotationW(),
        local.scaleX(),
        local.scaleY(),
        local.scaleZ());
  }

  private static void readGlobal(Query<GlobalTransformMut> globals, long entity, float[] cells) {
    GlobalTransformMut global = globals.get(Entity.fromBits(entity));
    cells[0] = global.matrixM00();
    cells[1] = global.matrixM01();
    cells[2] = global.matrixM02();
    cells[3] = global.matrixM10();
    cells[4] = global.matrixM11();
    cells[5] = global.matrixM12();
    cells[6] = global.matrixM20();
    cells[7] = global.matrixM21();
    cells[8] = global.matrixM22();
    cells[9] = global.matrixM30();
    cells[10] = global.matrixM31();
    cells[11] = global.matrixM32();
  }

  private static void writeGlobal(Query<GlobalTransformMut> globals, long entity, float[] cells) {
    GlobalTransformMut global = globals.get(Entity.fromBits(entity));
    global.setMatrixM00(cells[0]);
    global.setMatrixM01(cells[1]);
    global.setMatrixM02(cells[2]);
    global.setMatrixM10(cells[3]);
    global.setMatrixM11(cells[4]);
    global.setMatrixM12(cells[5]);
    global.setMatrixM20(cells[6]);
    global.setMatrixM21(cells[7]);
    global.setMatrixM22(cells[8]);
    global.setMatrixM30(cells[9]);
    global.setMatrixM31(cells[10]);
    global.setMatrixM32(cells[11]);
  }
}
