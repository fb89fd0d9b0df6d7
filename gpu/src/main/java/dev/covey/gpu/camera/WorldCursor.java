package dev.covey.gpu.camera;

import dev.covey.annotation.Resource;
import dev.covey.ecs.Entity;
import dev.covey.math.Ray3;

/**
 * Where the cursor is in the world. It is worked out in {@code PreUpdate}, in the set {@link
 * CursorUpdate}, so it is there before the first picture is.
 *
 * <pre>{@code
 * @GameSystem
 * static void aim(Crosshair crosshair, TransformMut place, WorldCursor cursor) {
 *   place.setTranslation(cursor.x(), cursor.y());
 * }
 * }</pre>
 *
 * <p>It looks through the camera that shows the world under the cursor: the topmost with an opaque
 * background, or else the lowest. Outside every viewport it stays with the camera that it had.
 * Until the cursor first enters the window, it is in the middle of the lowest camera's picture, and
 * with no camera it is at the origin.
 */
@Resource
public final class WorldCursor {
  private final CursorSights sights;
  private CursorSight sight;

  WorldCursor(CursorSights sights, CursorSight sight) {
    this.sights = sights;
    this.sight = sight;
  }

  /**
   * The x of the point under the cursor on the plane z = 0. Where the camera looks past that plane,
   * the point is on the camera's near plane.
   */
  public float x() {
    return sight.x();
  }

  /** The y of the same point as {@link #x}. */
  public float y() {
    return sight.y();
  }

  /** Whether the cursor is over the camera's picture. */
  public boolean inside() {
    return sight.inside();
  }

  /** A new ray from the camera's near plane through the cursor, for picking in 3D. */
  public Ray3 ray() {
    return sight.ray();
  }

  /**
   * The cursor as one camera sees it in this frame, even outside that camera's viewport. If the
   * camera was not drawing into the window when the frame began, the cursor is at the origin and
   * not {@link #inside}.
   */
  public WorldCursor through(Entity camera) {
    return sights.of(camera.bits()).cursor();
  }

  CursorSights sights() {
    return sights;
  }

  void chooseCamera() {
    sight = sights.choose(sight);
  }

  @Override
  public String toString() {
    return "WorldCursor[x=" + x() + ", y=" + y() + ", inside=" + inside() + "]";
  }
}
