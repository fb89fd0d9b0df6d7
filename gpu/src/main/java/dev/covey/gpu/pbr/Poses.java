package dev.covey.gpu.pbr;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.With;
import dev.covey.annotation.Without;
import dev.covey.asset.Assets;
import dev.covey.ecs.ChildOfRef;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Query;
import dev.covey.ecs.Res;
import dev.covey.gpu.internal.Places;
import dev.covey.gpu.mesh.BindPoses;
import dev.covey.gpu.mesh.Mesh3d;
import dev.covey.gpu.mesh.MorphWeights;
import dev.covey.gpu.mesh.Skin;
import dev.covey.gpu.render.Render;
import dev.covey.gpu.render.RenderSets;
import dev.covey.transform.GlobalTransformRef;
import java.util.Arrays;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** Gathers the frame's joint matrices and morph weights, and remembers whose they are. */
final class Poses implements AutoCloseable {
  private static final int JOINTS = 0;
  private static final int WEIGHTS = 2;

  final DataTexture data = new DataTexture();
  private final Matrix4f joint = new Matrix4f();
  private final Matrix4f own = new Matrix4f();

  /**
   * By entity index: the first texel and the count of its joints, then of its weights. The count of
   * inherited weights is negative, so that they pass no further down.
   */
  private int[] spans = {};

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class)
  void begin() {
    if (data.size() > 0) {
      Arrays.fill(spans, 0);
      data.clear();
    }
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class, after = "begin")
  void joints(
      Entity entity,
      Skin skin,
      GlobalTransformRef at,
      Query<GlobalTransformRef> places,
      Res<Assets<BindPoses>> bindPoses) {
    Places.read(at, own);
    addJoints(entity.index(), skin, places, bindPoses.get().get(skin.bindPoses()));
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class, after = "joints")
  void weights(Entity entity, MorphWeights weights) {
    setSpan(entity.index(), WEIGHTS, data.size(), weights.size());
    for (int i = 0; i < weights.size(); i++) {
      data.add(weights.get(i), 0, 0, 0);
    }
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class, after = "weights")
  @With(Mesh3d.class)
  @Without(MorphWeights.class)
  void inheritWeights(Entity entity, ChildOfRef child) {
    int parent = child.parent().index();
    if (span(parent, WEIGHTS + 1) > 0) {
      setSpan(entity.index(), WEIGHTS, span(parent, WEIGHTS), -span(parent, WEIGHTS + 1));
    }
  }

  /** Tells an instance where its pose is, and sets its bounds and handedness from that. */
  void apply(Instance instance, Matrix4fc place) {
    Geometry geometry = instance.geometry;
    int entity = instance.entityIndex;
    int joints = geometry.isJointed() ? span(entity, JOINTS + 1) : 0;
    int weights = Math.min(Math.abs(span(entity, WEIGHTS + 1)), geometry.morphReach.length);
    instance.pose.set(
        (float) span(entity, JOINTS),
        (float) joints,
        (float) span(entity, WEIGHTS),
        (float) weights);
    float radius = geometry.radius;
    for (int i = 0; i < weights; i++) {
      radius += Math.abs(data.get(span(entity, WEIGHTS) + i, 0)) * geometry.morphReach[i];
    }
    Matrix4fc first = joints == 0 ? place : readJoint(span(entity, JOINTS));
    instance.mirrored = first.determinant3x3() < 0;
    first.transformPosition(geometry.center, instance.center);
    instance.radius = radius * stretchOf(first);
    // A skinned vertex is a blend of where its joints put it, so it lies within their hull.
    for (int i = 1; i < joints; i++) {
      Matrix4f next = readJoint(span(entity, JOINTS) + 3 * i).translate(geometry.center);
      float away = instance.center.distance(next.m30(), next.m31(), next.m32());
      instance.radius = Math.max(instance.radius, away + radius * stretchOf(next));
    }
  }

  @Override
  public void close() {
    data.close();
  }

  private void addJoints(
      int entity, Skin skin, Query<GlobalTransformRef> places, @Nullable BindPoses poses) {
    int first = data.size();
    int count = poses == null ? 0 : Math.min(poses.size(), skin.joints().size());
    for (int i = 0; poses != null && i < count; i++) {
      Entity bone = skin.joints().get(i);
      Matrix4f m =
          places.contains(bone)
              ? Places.read(places.get(bone), joint).mul(poses.jointFromMesh(i))
              : own;
      data.add(m.m00(), m.m10(), m.m20(), m.m30());
      data.add(m.m01(), m.m11(), m.m21(), m.m31());
      data.add(m.m02(), m.m12(), m.m22(), m.m32());
    }
    setSpan(entity, JOINTS, first, count);
  }

  private Matrix4f readJoint(int at) {
    joint.identity();
    for (int element = 0; element < 12; element++) {
      joint.set(element % 4, element / 4, data.get(at, element));
    }
    return joint.determineProperties();
  }

  /** No length grows more than this, sheared or not: Gershgorin's bound on the axes' products. */
  private static float stretchOf(Matrix4fc m) {
    float xy = Math.abs(m.m00() * m.m10() + m.m01() * m.m11() + m.m02() * m.m12());
    float xz = Math.abs(m.m00() * m.m20() + m.m01() * m.m21() + m.m02() * m.m22());
    float yz = Math.abs(m.m10() * m.m20() + m.m11() * m.m21() + m.m12() * m.m22());
    float x = Vector3f.lengthSquared(m.m00(), m.m01(), m.m02()) + xy + xz;
    float y = Vector3f.lengthSquared(m.m10(), m.m11(), m.m12()) + xy + yz;
    float z = Vector3f.lengthSquared(m.m20(), m.m21(), m.m22()) + xz + yz;
    return (float) Math.sqrt(Math.max(x, Math.max(y, z)));
  }

  private int span(int entity, int part) {
    return 4 * entity < spans.length ? spans[4 * entity + part] : 0;
  }

  private void setSpan(int entity, int kind, int first, int count) {
    if (4 * entity >= spans.length) {
      spans = Arrays.copyOf(spans, 8 * (entity + 1));
    }
    spans[4 * entity + kind] = first;
    spans[4 * entity + kind + 1] = count;
  }
}
