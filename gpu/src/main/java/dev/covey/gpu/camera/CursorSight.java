package dev.covey.gpu.camera;

import dev.covey.color.LinearRgba;
import dev.covey.ecs.Entity;
import dev.covey.gpu.internal.Viewports;
import dev.covey.gpu.window.Window;
import dev.covey.input.CursorPosition;
import dev.covey.math.Ray3;
import dev.covey.math.Rect;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;

/** One camera's line of sight through the cursor. */
final class CursorSight {
  private final long entity;
  private final WorldCursor cursor;
  private final Matrix4f viewFromClip = new Matrix4f();
  private final Vector3f near = new Vector3f();
  private final Vector3f direction = new Vector3f(0, 0, -1);
  private Camera camera = Camera.DEFAULT;
  private float x;
  private float y;
  private boolean inside;
  private boolean aimed;
  boolean seen;

  CursorSight(CursorSights sights, long entity) {
    this.entity = entity;
    this.cursor = new WorldCursor(sights, this);
  }

  /** Follows the cursor through a camera whose viewport has at least one pixel. */
  void aim(
      Camera camera,
      Projection projection,
      Matrix4fc worldFromView,
      Window window,
      CursorPosition position) {
    this.camera = camera;
    aimed = true;
    Rect part = camera.viewport();
    int left = Viewports.edge(part.minX(), window.pixelWidth());
    int top = Viewports.edge(part.minY(), window.pixelHeight());
    int width = Viewports.edge(part.maxX(), window.pixelWidth()) - left;
    int height = Viewports.edge(part.maxY(), window.pixelHeight()) - top;
    float scale = window.scale();
    boolean unmoved = !position.inside() && position.x() == 0 && position.y() == 0;
    float across = unmoved ? 0.5f : (position.x() * scale - left) / width;
    float down = unmoved ? 0.5f : (position.y() * scale - top) / height;
    inside = position.inside() && across >= 0 && across < 1 && down >= 0 && down < 1;

    projection.matrix(width / scale, height / scale, viewFromClip).invert();
    viewFromClip.transformProject(near.set(2 * across - 1, 1 - 2 * down, -1));
    if (projection instanceof Projection.Orthographic flat) {
      // The inverse rounds, which would put a cursor on a tile's edge into the wrong tile.
      float units = flat.unitsPerPixel(width / scale, height / scale);
      near.x = unmoved ? 0 : (position.x() - (left + width / 2f) / scale) * units;
      near.y = unmoved ? 0 : ((top + height / 2f) / scale - position.y()) * units;
      direction.set(0, 0, -1);
    } else {
      direction.set(near);
    }
    worldFromView.transformPosition(near);
    worldFromView.transformDirection(direction).normalize();
    if (!near.isFinite() || !direction.isFinite()) { // Zoomed or scaled to nothing.
      worldFromView.getTranslation(near);
      direction.set(0, 0, -1);
    }
    float toPlane = -near.z / direction.z;
    float distance = toPlane > 0 && Float.isFinite(toPlane) ? toPlane : 0;
    x = near.x + distance * direction.x;
    y = near.y + distance * direction.y;
  }

  /** Whether this camera's picture is laid over the other's. */
  boolean isAbove(CursorSight other) {
    return camera.order() != other.camera.order()
        ? camera.order() > other.camera.order()
        : Entity.fromBits(entity).index() > Entity.fromBits(other.entity).index();
  }

  boolean isNew() {
    return !aimed;
  }

  boolean isOpaque() {
    LinearRgba background = camera.clearColor();
    return background == null || background.alpha() >= 1;
  }

  long entity() {
    return entity;
  }

  WorldCursor cursor() {
    return cursor;
  }

  float x() {
    return x;
  }

  float y() {
    return y;
  }

  boolean inside() {
    return inside;
  }

  Ray3 ray() {
    return Ray3.of(near, direction);
  }
}
