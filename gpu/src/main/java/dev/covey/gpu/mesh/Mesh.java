package dev.covey.gpu.mesh;

import dev.covey.gpu.device.Topology;
import dev.covey.math.Aabb3;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * Vertices and how they are joined: an immutable asset. Arrays are copied on the way in and out.
 */
public final class Mesh {
  /** The most attributes. Four more of a shader's sixteen inputs say where each instance is. */
  public static final int MAX_ATTRIBUTES = 12;

  /** The most morph targets. */
  public static final int MAX_MORPH_TARGETS = 64;

  /** The most that the number of vertices times the number of morph targets may be. */
  public static final int MAX_MORPHED_VERTICES = 1 << 22;

  private final Topology topology;
  private final Map<MeshAttribute, float[]> attributes;
  private final int @Nullable [] indices;
  private final List<MorphTarget> morphTargets;

  private Mesh(
      Topology topology,
      Map<MeshAttribute, float[]> attributes,
      int @Nullable [] indices,
      List<MorphTarget> morphTargets) {
    this.topology = topology;
    this.attributes = attributes;
    this.indices = indices;
    this.morphTargets = morphTargets;
  }

  /** A mesh of vertices with three floats each, joined in their order. */
  public static Mesh of(Topology topology, float... positions) {
    if (positions.length % 3 != 0) {
      throw new IllegalArgumentException(
          positions.length + " floats are not whole positions. Give three for each vertex.");
    }
    checkFinite("position", positions);
    return new Mesh(topology, Map.of(MeshAttribute.POSITION, positions.clone()), null, List.of());
  }

  /** This mesh with values for an attribute, vertex after vertex. */
  public Mesh with(MeshAttribute attribute, float... values) {
    if (values.length != (long) vertexCount() * attribute.components()) {
      throw new IllegalArgumentException(
          "The attribute "
              + attribute.name()
              + " has "
              + values.length
              + " floats. Give "
              + attribute.components()
              + " for each of the "
              + vertexCount()
              + " vertices.");
    }
    checkFinite(attribute.name(), values);
    Map<MeshAttribute, float[]> all = new LinkedHashMap<>(attributes);
    all.put(attribute, values.clone());
    if (all.keySet().stream().map(MeshAttribute::name).distinct().count() < all.size()) {
      throw new IllegalArgumentException(
          "The mesh has an attribute "
              + attribute.name()
              + " of another size. Choose another name.");
    }
    if (all.size() > MAX_ATTRIBUTES) {
      throw new IllegalArgumentException(
          "A mesh has at most "
              + MAX_ATTRIBUTES
              + " attributes. Pack "
              + attribute.name()
              + " into another.");
    }
    return new Mesh(topology, all, indices, morphTargets);
  }

  /** This mesh with its vertices joined in the order of these numbers. */
  public Mesh withIndices(int... order) {
    int count = vertexCount();
    for (int i = 0; i < order.length; i++) {
      if (order[i] < 0 || order[i] >= count) {
        throw new IllegalArgumentException(
            "The index at " + i + " is " + order[i] + ", but the mesh has " + count + " vertices.");
      }
    }
    return new Mesh(topology, attributes, order.clone(), morphTargets);
  }

  /** This mesh with these morph targets. */
  public Mesh withMorphTargets(List<MorphTarget> targets) {
    if (targets.size() > MAX_MORPH_TARGETS
        || (long) targets.size() * vertexCount() > MAX_MORPHED_VERTICES) {
      throw new IllegalArgumentException(
          targets.size()
              + " morph targets of "
              + vertexCount()
              + " vertices are too many. The limits are "
              + MAX_MORPH_TARGETS
              + " targets, and "
              + MAX_MORPHED_VERTICES
              + " vertices in all of them.");
    }
    for (MorphTarget target : targets) {
      if (target.offsets[0].length != vertexCount() * 3) {
        throw new IllegalArgumentException(
            "A morph target moves "
                + target.offsets[0].length / 3
                + " vertices, but the mesh has "
                + vertexCount()
                + ".");
      }
    }
    return new Mesh(topology, attributes, indices, List.copyOf(targets));
  }

  /**
   * This mesh with each vertex's normal the mean of its triangles', weighted by their angles there.
   */
  public Mesh withSmoothNormals() {
    float[] normals = Normals.of(stored(MeshAttribute.POSITION), triangles());
    float[] tangents = attributes.get(MeshAttribute.TANGENT);
    Mesh lit = with(MeshAttribute.NORMAL, normals);
    return tangents == null
        ? lit
        : lit.with(MeshAttribute.TANGENT, Tangents.squared(tangents, normals));
  }

  /** This mesh as separate triangles, each with its own normal. */
  public Mesh withFlatNormals() {
    int[] corners = triangles();
    Map<MeshAttribute, float[]> apart = new LinkedHashMap<>();
    attributes.forEach(
        (attribute, values) -> apart.put(attribute, pick(values, attribute.components(), corners)));
    List<MorphTarget> targets =
        morphTargets.stream()
            .map(target ->
                new MorphTarget(
                    Stream.of(target.offsets)
                        .map(values -> pick(values, 3, corners))
                        .toArray(float[][]::new)))
            .toList();
    return new Mesh(Topology.TRIANGLES, apart, null, List.of())
        .withMorphTargets(targets)
        .withSmoothNormals();
  }

  /**
   * This mesh with tangents, which a normal map needs, from its normals and {@link
   * MeshAttribute#UV}.
   */
  public Mesh withTangents() {
    return with(
        MeshAttribute.TANGENT,
        Tangents.of(
            stored(MeshAttribute.POSITION),
            stored(MeshAttribute.NORMAL),
            stored(MeshAttribute.UV),
            triangles()));
  }

  /** What its vertices form. */
  public Topology topology() {
    return topology;
  }

  /** How many vertices it has. */
  public int vertexCount() {
    return stored(MeshAttribute.POSITION).length / 3;
  }

  /** Its attributes. */
  public Set<MeshAttribute> attributes() {
    return Collections.unmodifiableSet(attributes.keySet());
  }

  /** The values of an attribute, which it must have. */
  public float[] values(MeshAttribute attribute) {
    return stored(attribute).clone();
  }

  /** The order in which its vertices are joined. */
  public int[] indices() {
    return indices != null ? indices.clone() : IntStream.range(0, vertexCount()).toArray();
  }

  /** Its morph targets. */
  public List<MorphTarget> morphTargets() {
    return morphTargets;
  }

  /** Three vertices for each triangle, anticlockwise. It throws for points and lines. */
  public int[] triangles() {
    int[] order = indices();
    if (topology == Topology.TRIANGLES) {
      return Arrays.copyOf(order, order.length / 3 * 3);
    }
    if (topology != Topology.TRIANGLE_STRIP && topology != Topology.TRIANGLE_FAN) {
      throw new IllegalStateException("A mesh of " + topology + " has no triangles.");
    }
    boolean fan = topology == Topology.TRIANGLE_FAN;
    int[] corners = new int[Math.max(0, order.length - 2) * 3];
    for (int i = 0; i < order.length - 2; i++) {
      int turned = fan ? 0 : i % 2;
      corners[3 * i] = order[fan ? 0 : i];
      corners[3 * i + 1] = order[i + 1 + turned];
      corners[3 * i + 2] = order[i + 2 - turned];
    }
    return corners;
  }

  /** The box around its vertices, unmorphed. */
  public Aabb3 bounds() {
    return boundsOf(stored(MeshAttribute.POSITION));
  }

  @Override
  public String toString() {
    return "Mesh of " + vertexCount() + " vertices as " + topology;
  }

  static Aabb3 boundsOf(float[] positions) {
    Vector3f least = positions.length == 0 ? new Vector3f() : new Vector3f(positions);
    Vector3f most = new Vector3f(least);
    Vector3f point = new Vector3f();
    for (int at = 0; at < positions.length; at += 3) {
      least.min(point.set(positions[at], positions[at + 1], positions[at + 2]));
      most.max(point);
    }
    return new Aabb3(least.x, least.y, least.z, most.x, most.y, most.z);
  }

  static void checkFinite(String what, float[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Float.isFinite(values[i])) {
        throw new IllegalArgumentException(
            "Float "
                + i
                + " of the "
                + what
                + " values is "
                + values[i]
                + ". Give finite numbers.");
      }
    }
  }

  private float[] stored(MeshAttribute attribute) {
    float[] values = attributes.get(attribute);
    if (values == null) {
      throw new IllegalStateException(
          "The mesh has no attribute " + attribute.name() + ". Add it first.");
    }
    return values;
  }

  private static float[] pick(float[] values, int width, int[] vertices) {
    float[] picked = new float[values.length == 0 ? 0 : Math.multiplyExact(vertices.length, width)];
    for (int i = 0; i < picked.length / width; i++) {
      System.arraycopy(values, vertices[i] * width, picked, i * width, width);
    }
    return picked;
  }
}
