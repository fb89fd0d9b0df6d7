package dev.covey.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.joml.Matrix3x2f;
import org.joml.Matrix4f;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class GeometryTest {
  private static final Offset<Float> CLOSE = Offset.offset(1e-4f);
  private static final Aabb3 CUBE = new Aabb3(-1, -1, -1, 1, 1, 1);

  @Test
  void rectanglesCombine() {
    Rect rect = Rect.fromCorners(4, 2, 0, 0);
    assertThat(rect.intersection(new Rect(3, 1, 9, 9))).isEqualTo(new Rect(3, 1, 4, 2));
    assertThat(rect.intersection(new Rect(5, 0, 9, 9)).isEmpty()).isTrue();
    assertThat(rect.intersects(new Rect(4, 2, 9, 9))).isTrue();
    assertThat(rect.union(-1, 5)).isEqualTo(new Rect(-1, 0, 4, 5));
    assertThat(rect.grown(-1.5f)).isEqualTo(new Rect(1.5f, 1, 2.5f, 1));
    assertThat(rect.relativeTo(new Rect(0, -2, 8, 2))).isEqualTo(new Rect(0, 0.5f, 0.5f, 1));
  }

  @Test
  void raysGiveTheDistanceToTheFirstHit() {
    Ray2 slanted = new Ray2(0, 0, 3, 4);
    assertThat(slanted.cast(new Aabb2(3, 0, 9, 9))).isCloseTo(5, CLOSE);
    assertThat(slanted.cast(new Aabb2(3, 0, 9, 3))).isEqualTo(Ray2.MISS);
    assertThat(slanted.cast(new BoundingCircle(6, 8, 2))).isCloseTo(8, CLOSE);
    assertThat(slanted.castLine(new Vector2f(0, 8), new Vector2f(0, 2))).isCloseTo(10, CLOSE);
    Ray3 alongFace = new Ray3(1, 0, 5, 0, 0, -2);
    assertThat(alongFace.cast(CUBE)).isEqualTo(4);
    assertThat(alongFace.cast(new BoundingSphere(4, 0, -5, 5))).isEqualTo(6);
    assertThat(alongFace.cast(new BoundingSphere(1, 0, 9, 1))).isEqualTo(Ray3.MISS);
    assertThat(alongFace.cast(CUBE.grown(9))).isZero();
    assertThat(alongFace.castPlane(new Vector3f(), new Vector3f(1, 0, 0))).isEqualTo(Ray3.MISS);
    assertThat(alongFace.sweep(CUBE, CUBE)).isEqualTo(3);
    assertThat(alongFace.sweep(new BoundingSphere(0, 0, 0, 1), new BoundingSphere(1, 0, 0, 2)))
        .isEqualTo(2);
    assertThat(new Ray3(2, 0, 5, 0, 0, -1).cast(CUBE)).isEqualTo(Ray3.MISS);
  }

  @Test
  void volumesOverlapAndMerge() {
    assertThat(CUBE.intersects(new BoundingSphere(4, 5, 0, 5))).isTrue();
    assertThat(CUBE.intersects(new BoundingSphere(4, 5, 0, 4.9f))).isFalse();
    assertThat(CUBE.intersects(CUBE.translated(new Vector3f(0, 0, 2.1f)))).isFalse();
    assertThat(new BoundingCircle(0, 0, 1).union(new BoundingCircle(6, 0, 3)))
        .isEqualTo(new BoundingCircle(4, 0, 5));
    List<Vector2f> points = List.of(new Vector2f(0, 8), new Vector2f(6, 0));
    assertThat(BoundingCircle.around(points)).isEqualTo(new BoundingCircle(3, 4, 5));
    assertThat(Aabb2.around(points).toCircle()).isEqualTo(new BoundingCircle(3, 4, 5));
    Aabb2 turned = Aabb2.around(points).transformed(new Matrix3x2f(0, 1, -1, 0, 10, 0));
    assertThat(turned).isEqualTo(new Aabb2(2, 0, 10, 6));
    assertThat(CUBE.transformed(new Matrix4f().scale(1, -2, 3)).volume()).isEqualTo(48);
  }

  @Test
  void impossibleShapesAreRefused() {
    assertThatThrownBy(() -> new Ray2(0, 0, 0, 0)).hasMessageContaining("direction");
    assertThatThrownBy(() -> new Aabb2(0, 1, 1, 0)).hasMessageContaining("minY <= maxY");
    assertThatThrownBy(() -> new BoundingCircle(0, 0, -1)).hasMessageContaining("radius");
    assertThatThrownBy(() -> Aabb3.around(List.of())).hasMessageContaining("one point");
  }

  @Test
  void frustumWithoutAFarPlaneSeesFarThings() {
    Frustum frustum = new Frustum(new Matrix4f(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -1, 0, 0, -2, 0));
    assertThat(frustum.contains(new Vector3f(0, 0, -1e6f))).isTrue();
    assertThat(frustum.contains(CUBE.translated(new Vector3f(0, 0, -9)))).isTrue();
    assertThat(frustum.intersects(CUBE.translated(new Vector3f(0, 0, 9)))).isFalse();
    assertThat(frustum.intersects(new BoundingSphere(12, 0, -10, 1.42f))).isTrue();
    assertThat(frustum.intersects(new BoundingSphere(12, 0, -10, 1.41f))).isFalse();
  }

  @Test
  void orientedBoxesAgreeWithAFrustumMovedIntoTheirSpace() {
    Random random = new Random(7);
    Matrix4f camera = new Matrix4f().perspective(1, 1.5f, 1, 12).translate(1, 0, -5);
    Aabb3 box = new Aabb3(-1, 0, 1, 3, 0.5f, 2);
    int visible = 0;
    for (int i = 0; i < 2000; i++) {
      Matrix4f model =
          new Matrix4f()
              .translate(random.nextFloat(-9, 9), random.nextFloat(-9, 9), random.nextFloat(-9, 9))
              .rotateXYZ(random.nextFloat(6), random.nextFloat(6), random.nextFloat(6))
              .scale(random.nextFloat(-2, 2), 1, 2);
      boolean expected = new Matrix4f(camera).mul(model).testAab(-1, 0, 1, 3, 0.5f, 2);
      assertThat(new Frustum(camera).intersects(box, model)).isEqualTo(expected);
      visible += expected ? 1 : 0;
    }
    assertThat(visible).isBetween(100, 1900);
  }
}
