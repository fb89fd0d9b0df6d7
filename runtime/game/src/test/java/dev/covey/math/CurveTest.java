package dev.covey.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.joml.Matrix4f;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;

class CurveTest {
  private static final Points VALUES = Points.of(0, 6, 12, 0);
  private static final float DIAGONAL = (float) Math.sqrt(0.5);

  private static void near(float actual, double expected) {
    assertThat((double) actual).isCloseTo(expected, Offset.offset(1e-4 * (1 + Math.abs(expected))));
  }

  private static void refused(Runnable call, String message) {
    assertThatThrownBy(call::run)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void bezierFollowsItsPolynomialInsideAndOutside() {
    Curve curve = Splines.bezier(VALUES); // 18t - 18t^3
    assertThat(curve.positions(2).toArray()).containsExactly(0, 6.75f, 0);
    assertThat(curve.velocities(2).toArray()).containsExactly(18, 4.5f, -36);
    assertThat(curve.accelerations(2).toArray()).containsExactly(0, -54, -108);
    near(curve.position(2), -108);
    near(curve.position(-2), 108);
  }

  @Test
  void everyVectorSizeKeepsItsAxesApart() {
    assertThat(
            Splines.linear(Points.of(new Vector2f(), new Vector2f(2, 4)))
                .position(0.5f, new Vector2f()))
        .isEqualTo(new Vector2f(1, 2));
    assertThat(
            Splines.linear(Points.of(new Vector3f(), new Vector3f(2, 4, 6)))
                .velocity(0.5f, new Vector3f()))
        .isEqualTo(new Vector3f(2, 4, 6));
    assertThat(
            Splines.linear(Points.of(new Vector4f(0), new Vector4f(2, 4, 6, 8)))
                .positions(2)
                .get(1, new Vector4f()))
        .isEqualTo(new Vector4f(1, 2, 3, 4));
    refused(() -> Splines.linear(VALUES).position(0, new Vector3f()), "each point is a float");
  }

  @Test
  void interpolatingCurvesMeetTheirPointsAndTangents() {
    assertThat(Splines.catmullRom(VALUES).positions(3)).isEqualTo(VALUES);
    assertThat(Splines.catmullRom(VALUES).velocities(3).toArray()).containsExactly(6, 6, -3, -12);
    assertThat(Splines.cardinal(1, VALUES).velocities(3).toArray())
        .containsExactly(12, 12, -6, -24);
    Points tangents = Points.of(1, 2, 3, 4);
    assertThat(Splines.hermite(VALUES, tangents).velocities(3)).isEqualTo(tangents);
    near(Splines.hermite(VALUES, tangents).position(0.5f), 3 - 1 / 8.0);
  }

  @Test
  void cyclicFormsCloseButDoNotWrapByThemselves() {
    Points values = Points.of(6, 12, 0);
    for (Curve curve :
        List.of(
            Splines.cyclicLinear(values),
            Splines.cyclicCatmullRom(values),
            Splines.cyclicHermite(values, values))) {
      assertThat(curve.segments()).isEqualTo(3);
      assertThat(curve.positions(3).toArray()).containsExactly(6, 12, 0, 6);
    }
    assertThat(Splines.cyclicCatmullRom(values).velocities(3).toArray())
        .containsExactly(6, -3, -3, 6);
    assertThat(Splines.cyclicBSpline(values).positions(3).toArray()).containsExactly(9, 3, 6, 9);
    assertThat(Splines.cyclicBSpline(Points.of(0, 6)).positions(2).toArray())
        .containsExactly(4, 2, 4);
    near(Splines.cyclicLinear(values).position(5), 18);
    near(Splines.cyclicLinear(values).wrap(-0.5f), 2.5);
  }

  @Test
  void bSplineAndUniformNurbsAgreeWithTheBasisMatrix() {
    float[] knots = {0, 1, 2, 3, 4, 5, 6, 7};
    for (Curve curve : List.of(Splines.bSpline(VALUES), Splines.nurbs(VALUES, null, knots))) {
      near(curve.position(0.3f), 6 + 6 * 0.3 - 3 * 0.027);
      assertThat(curve.segments()).isOne();
    }
    near(Splines.nurbs(VALUES).position(0.5f), 6.75);
  }

  @Test
  void nurbsSkipsEmptySpansAndReproducesALineOnUnevenKnots() {
    float[] knots = {0, 0, 0, 0, 3, 3, 9, 21, 21, 21, 21};
    // With each point at the mean of three knots, the curve's value is the knot parameter.
    Curve curve = Splines.nurbs(Points.of(0, 1, 2, 5, 11, 17, 21), null, knots);
    assertThat(curve.positions(6).toArray())
        .containsExactly(new float[] {0, 1.5f, 3, 6, 9, 15, 21}, Offset.offset(1e-4f));
  }

  private static Curve semicircle() {
    return Splines.nurbs(
        Points.packed(2, 1, 0, 1, 2, -1, 2, -1, 0), new float[] {3, 1, 1, 3}, null);
  }

  @Test
  void weightedNurbsIsAnExactCircle() {
    Curve curve = semicircle();
    for (int i = 0; i <= 10; i++) {
      Vector2f position = curve.position(i / 10f, new Vector2f());
      Vector2f velocity = curve.velocity(i / 10f, new Vector2f());
      near(position.length(), 1);
      near(position.dot(velocity), 0);
      near(-position.dot(curve.acceleration(i / 10f, new Vector2f())), velocity.lengthSquared());
    }
    ArcLength arc = curve.arcLength();
    near(arc.length(), Math.PI);
    near(arc.distanceAt(arc.parameterAt(1)), 1);
    near(arc.positions(4).get(1, 0), DIAGONAL);
    near(arc.positions(4).get(3, 1), DIAGONAL);
  }

  @Test
  void arcLengthCrossesStandstills() {
    ArcLength arc = Splines.linear(Points.of(0, 1, 1, 4)).arcLength();
    assertThat(arc.positions(4).toArray())
        .containsExactly(new float[] {0, 1, 2, 3, 4}, Offset.offset(1e-5f));
    near(Splines.bezier(Points.of(0, 0, 0, 1)).arcLength().parameterAt(1e-6f), 0.01);
    assertThat(Splines.linear(Points.of(2, 2)).arcLength().positions(1).toArray())
        .containsExactly(2, 2);
  }

  @Test
  void badInputIsRefusedAtConstruction() {
    refused(() -> Splines.catmullRom(Points.of(1)), "at least 2");
    refused(() -> Splines.cyclicLinear(Points.of2(List.of())), "at least 2");
    refused(() -> Splines.bSpline(Points.of(1, 2, 3)), "at least 4");
    refused(() -> Splines.bezier(Points.of(1, 2, 3, 4, 5)), "groups of 4");
    refused(() -> Splines.hermite(VALUES, Points.of(1)), "4 tangents");
    refused(() -> Splines.linear(Points.of(1, Float.NaN)), "Point 1");
    refused(() -> Splines.linear(VALUES).positions(Integer.MAX_VALUE), "Subdivisions");
    float[] one = {1};
    refused(() -> Splines.nurbs(Points.of(1), one, one), "at least 4");
    refused(() -> Splines.nurbs(VALUES, one, one), "8 knots");
    refused(() -> Splines.nurbs(VALUES, one, new float[] {1, 0, 0, 0, 1, 1, 1, 1}), "descend");
    refused(() -> Splines.nurbs(VALUES, one, new float[8]), "all be equal");
    refused(() -> Splines.nurbs(VALUES, one, null), "weights");
    refused(() -> Splines.nurbs(VALUES, new float[4], null), "positive");
    refused(() -> Splines.nurbs(VALUES, null, new float[] {0, 0, 0, 0, 0, 1, 1, 1}), "no segment");
    refused(() -> new Easing.Bezier(2, 0, 0, 1), "x1");
    refused(() -> new Easing.Steps(1, Easing.Jump.NONE), "at least 2");
  }

  @Test
  void easingsHaveTheirKnownValues() {
    for (Ease ease : Ease.values()) {
      assertThat(ease.ease(-1)).isZero();
      assertThat(ease.ease(2)).isOne();
      assertThat(ease.ease(1e-6f)).isCloseTo(0, Offset.offset(2e-3f));
      assertThat(ease.ease(0.999999f)).isCloseTo(1, Offset.offset(2e-3f));
    }
    near(Ease.CUBIC_OUT.between(10, 18, 0.5f), 17);
    near(Ease.QUADRATIC_IN_OUT.ease(0.75f), 0.875);
    near(Ease.SINE_OUT.ease(0.5f), DIAGONAL);
    near(Ease.BOUNCE_OUT.ease(0.5f), 0.765625);
    near(Ease.BOUNCE_OUT.ease(21 / 22f), 63 / 64.0);
    near(Ease.ELASTIC_OUT.ease(0.5f), 1.015625);
    near(Ease.BACK_IN.ease(0.42f), -0.1);
    near(new Easing.Bezier(0.25f, 0.1f, 0.25f, 1).ease(0.3125f), 0.5375); // its point at t = 1/2
    near(new Easing.Bezier(1, 0, 0, 1).ease(0.504f), 0.648); // and at t = 0.6, past a flat spot
    near(new Easing.Bezier(1, 0, 0, 1).ease(7), 1);
    assertThat(Stream.of(Easing.Jump.values()).map(jump -> new Easing.Steps(4, jump).ease(0.3f)))
        .containsExactly(0.5f, 0.25f, 1 / 3f, 0.4f);
  }

  @Test
  void valuesSurviveReflection() {
    Curve curve = semicircle();
    assertThat(copy(Curve.class, curve)).isEqualTo(curve);
    assertThat(copy(Points.class, VALUES)).isEqualTo(VALUES);
    near(copy(ArcLength.class, curve.arcLength()).length(), Math.PI);
    Easing easing = new Easing.Named(Ease.BACK_IN);
    assertThat(copy(Easing.class, easing)).isEqualTo(easing);
    Ray3 ray = new Ray3(1, 2, 3, 4, 5, 6);
    assertThat(copy(Ray3.class, ray)).isEqualTo(ray);
    Frustum wide = new Frustum(new Matrix4f().scale(0.1f));
    assertThat(copy(Frustum.class, wide).intersectsSphere(9, 0, 0, 0)).isTrue();
  }

  private static <T> T copy(Class<T> javaType, T value) {
    ReflectType<T> type = TypeRegistry.discover().get(javaType);
    return type.fromReflect(type.toDynamic(value));
  }

  @Test
  void samplingAndCullingMakeNoGarbage() {
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    Curve curve = semicircle();
    ArcLength arc = curve.arcLength();
    Vector2f dest = new Vector2f();
    Frustum frustum = new Frustum();
    Matrix4f matrix = new Matrix4f();
    Aabb3 box = new Aabb3(0, 0, 0, 1, 1, 1);
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 100; i++) {
        curve.acceleration(arc.parameterAt(Ease.BOUNCE_OUT.ease(i / 100f)), dest);
        frustum.setViewProjection(matrix);
        dest.x += frustum.intersects(box, matrix) ? 1 : 0;
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }
}
