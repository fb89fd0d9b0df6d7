package dev.covey.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.joml.Matrix4x3f;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;

class TransformTest {
  private static final Vector3fc Y = new Vector3f(0, 1, 0);
  private static final Quaternionfc QUARTER = new Quaternionf().rotateY((float) Math.PI / 2);

  @Test
  void aPointIsScaledThenRotatedThenMoved() {
    Transform transform = Transform.at(1, 2, 3).rotated(QUARTER).withScale(2);
    assertNear(transform.transformPoint(new Vector3f(1, 0, 0)), 1, 2, 1);
    assertNear(GlobalTransform.of(transform).transformPoint(new Vector3f(1, 0, 0)), 1, 2, 1);
    assertNear(transform.mul(Transform.at(1, 0, 0)).translation(), 1, 2, 1);
    assertNear(
        Transform.at(2, 0, 0).rotatedAround(new Vector3f(1, 0, 0), QUARTER).translation(),
        1,
        0,
        -1);
  }

  @Test
  void aTurnAboutZIsAnticlockwiseAndOnTheSpot() {
    Transform turned = Transform.at(1, 2, 3).rotatedZ((float) Math.PI / 2);
    assertThat(turned.right().distance(0, 1, 0)).isLessThan(1e-6f);
    assertThat(new float[] {turned.translationX(), turned.translationY(), turned.translationZ()})
        .containsExactly(1, 2, 3);
  }

  @Test
  void lookingSurvivesDirectionsThatLeaveUpOpen() {
    Transform east = Transform.at(1, 0, 0).lookingAt(new Vector3f(5, 0, 0), Y);
    assertNear(east.forward(), 1, 0, 0);
    assertNear(east.up(), 0, 1, 0);
    assertNear(east.right(), 0, 0, 1);
    assertNear(east.lookingTo(Y, Y).forward(), 0, 1, 0);
    assertThat(east.lookingAt(east.translation(), Y)).isEqualTo(east);
  }

  @Test
  void aMirroredMatrixComesApartAndBackTogether() {
    Matrix4x3f matrix = Transform.at(1, 2, 3).rotated(QUARTER).withScale(2, -3, 4).toMatrix();
    assertThat(Transform.fromMatrix(matrix).toMatrix().equals(matrix, 1e-4f)).isTrue();
  }

  @Test
  void reparentingKeepsThePlace() {
    GlobalTransform parent =
        GlobalTransform.of(Transform.at(4, 0, 0).rotated(QUARTER).withScale(2));
    GlobalTransform child = GlobalTransform.of(Transform.at(1, 2, 3));
    assertThat(parent.mul(child.reparentedTo(parent)).matrix().equals(child.matrix(), 1e-4f))
        .isTrue();
    assertThatThrownBy(
            () -> child.reparentedTo(GlobalTransform.of(Transform.IDENTITY.withScale(0))))
        .hasMessageContaining("scale is zero");
  }

  private static void assertNear(Vector3fc actual, float x, float y, float z) {
    assertThat(actual.distance(x, y, z)).as("%s", actual).isLessThan(1e-4f);
  }
}
