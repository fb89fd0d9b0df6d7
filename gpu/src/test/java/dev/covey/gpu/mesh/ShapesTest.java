package dev.covey.gpu.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.covey.math.Aabb3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class ShapesTest {
  private static final double PI = Math.PI;

  @Test
  void volumesAndAreasFollowTheFormulas() {
    checkMeasures(Shapes.cube(2), 8, 24);
    checkMeasures(Shapes.cuboid(1, 2, 3), 6, 22);
    checkMeasures(Shapes.plane(2, 3), 0, 6);
    checkMeasures(Shapes.sphere(2, 128, 64), 32 * PI / 3, 16 * PI);
    checkMeasures(Shapes.cylinder(2, 3, 128), 12 * PI, 20 * PI);
    checkMeasures(Shapes.capsule(2, 3, 128, 32), 32 * PI / 3 + 12 * PI, 28 * PI);
    checkMeasures(Shapes.torus(3, 1, 128, 96), 6 * PI * PI, 12 * PI * PI);
  }

  @Test
  void theyLieAroundTheOriginAlongTheStatedAxes() {
    assertThat(Shapes.cuboid(2, 4, 6).bounds()).isEqualTo(new Aabb3(-1, -2, -3, 1, 2, 3));
    assertThat(Shapes.cylinder(1, 4).bounds()).isEqualTo(new Aabb3(-1, -2, -1, 1, 2, 1));
    assertThat(Shapes.capsule(1, 4).bounds()).isEqualTo(new Aabb3(-1, -3, -1, 1, 3, 1));
    assertThat(Shapes.torus(3, 1).bounds()).isEqualTo(new Aabb3(-4, -1, -4, 4, 1, 4));
    Mesh plane = Shapes.plane(2, 4);
    assertThat(at(plane.values(MeshAttribute.POSITION), 3, 0).distance(-1, 0, -2)).isZero();
    assertThat(plane.values(MeshAttribute.UV)).startsWith(0, 0);
    assertThat(plane.values(MeshAttribute.NORMAL)).startsWith(0, 1, 0);
  }

  @Test
  void everyEdgeOfASolidIsRunOnceInEachDirection() {
    Stream<Mesh> coarse =
        Stream.of(
            Shapes.sphere(1, 3, 2),
            Shapes.sphere(1, 7, 49),
            Shapes.cylinder(1, 1, 3),
            Shapes.capsule(1, 1, 3, 1),
            Shapes.capsule(1, 0),
            Shapes.torus(2, 1, 3, 3));
    Stream.concat(solids(), coarse)
        .forEach(mesh -> {
          float[] positions = mesh.values(MeshAttribute.POSITION);
          int[] corners = mesh.triangles();
          Map<List<Vector3f>, Integer> runs = new HashMap<>();
          for (int i = 0; i < corners.length; i++) {
            // Adding zero makes -0 and 0 the same.
            Vector3f from = at(positions, 3, corners[i]).add(0, 0, 0);
            Vector3f to = at(positions, 3, corners[i - i % 3 + (i + 1) % 3]).add(0, 0, 0);
            assertThat(from).isNotEqualTo(to);
            runs.merge(List.of(from, to), 1, Integer::sum);
          }
          assertThat(runs.values()).containsOnly(1);
          assertThat(runs.keySet())
              .allMatch(edge -> runs.containsKey(List.of(edge.get(1), edge.get(0))));
        });
  }

  @Test
  void normalsAndTangentsAgreeWithThoseWorkedOutFromTrianglesAndImage() {
    Stream.concat(solids(), Stream.of(Shapes.plane(1, 2)))
        .forEach(mesh -> {
          checkAlike(mesh, mesh.withSmoothNormals(), MeshAttribute.NORMAL);
          Mesh worked = mesh.withTangents();
          checkAlike(mesh, worked, MeshAttribute.TANGENT);
          float[] tangents = worked.values(MeshAttribute.TANGENT);
          float[] given = mesh.values(MeshAttribute.TANGENT);
          float[] normals = mesh.values(MeshAttribute.NORMAL);
          for (int i = 0; i < mesh.vertexCount(); i++) {
            assertThat(tangents[4 * i + 3]).isEqualTo(given[4 * i + 3]).isEqualTo(1);
            assertThat(at(given, 4, i).dot(at(normals, 3, i))).isCloseTo(0, within(1e-5f));
          }
          for (float uv : mesh.values(MeshAttribute.UV)) {
            assertThat(uv).isBetween(0f, 1f);
          }
        });
  }

  @Test
  void badSizesAreRefused() {
    assertThatThrownBy(() -> Shapes.cube(0)).hasMessageContaining("cube's size is 0.0");
    assertThatThrownBy(() -> Shapes.cuboid(1, -1, 1)).hasMessageContaining("cuboid's y");
    assertThatThrownBy(() -> Shapes.plane(1, Float.NaN)).hasMessageContaining("depth is NaN");
    assertThatThrownBy(() -> Shapes.sphere(1 / 0f)).hasMessageContaining("radius is Infinity");
    assertThatThrownBy(() -> Shapes.sphere(1, 8, 1 << 30)).hasMessageContaining("2 to 1024");
    assertThatThrownBy(() -> Shapes.cylinder(1, 1, 2)).hasMessageContaining("segments are 2");
    assertThatThrownBy(() -> Shapes.capsule(1, -1)).hasMessageContaining("length is -1.0");
    assertThatThrownBy(() -> Shapes.torus(1, 2)).hasMessageContaining("below the major");
  }

  private static Stream<Mesh> solids() {
    return Stream.of(
        Shapes.cuboid(1, 2, 3),
        Shapes.sphere(2),
        Shapes.cylinder(1, 3),
        Shapes.capsule(1, 2),
        Shapes.torus(3, 1));
  }

  private static void checkAlike(Mesh given, Mesh worked, MeshAttribute attribute) {
    float[] these = given.values(attribute);
    float[] those = worked.values(attribute);
    for (int i = 0; i < given.vertexCount(); i++) {
      Vector3f direction = at(these, attribute.components(), i);
      assertThat(direction.length()).isCloseTo(1, within(1e-5f));
      assertThat(direction.dot(at(those, attribute.components(), i))).isGreaterThan(0.97f);
    }
  }

  /** The volume is signed, so it is right only if the fronts face outwards. */
  private static void checkMeasures(Mesh mesh, double volume, double area) {
    float[] positions = mesh.values(MeshAttribute.POSITION);
    int[] corners = mesh.triangles();
    double enclosed = 0;
    double covered = 0;
    for (int i = 0; i < corners.length; i += 3) {
      Vector3f a = at(positions, 3, corners[i]);
      Vector3f twice =
          at(positions, 3, corners[i + 1]).sub(a).cross(at(positions, 3, corners[i + 2]).sub(a));
      enclosed += a.dot(twice) / 6;
      covered += twice.length() / 2;
    }
    assertThat(enclosed).isCloseTo(volume, within(volume * 0.002));
    assertThat(covered).isCloseTo(area, within(area * 0.002));
  }

  private static Vector3f at(float[] values, int width, int vertex) {
    return new Vector3f(
        values[width * vertex], values[width * vertex + 1], values[width * vertex + 2]);
  }
}
