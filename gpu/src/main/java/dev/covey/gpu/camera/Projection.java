package dev.covey.gpu.camera;

import dev.covey.annotation.Component;
import dev.covey.annotation.Default;
import dev.covey.annotation.Reflect;
import org.joml.Matrix4f;

/** How what lies before a camera, along its negative z axis, is flattened into its picture. */
@Component
@Reflect
public sealed interface Projection {
  /** A unit is a logical pixel. */
  @Default
  static Projection pixels() {
    return new Orthographic(0, 0, 1, -1000, 1000);
  }

  /** Shows at least this much of the world, whatever the viewport's shape. */
  static Orthographic fit(float width, float height) {
    return new Orthographic(width, height, 1, -1000, 1000);
  }

  /** Writes the matrix for a viewport of this logical size. */
  Matrix4f matrix(float width, float height, Matrix4f dest);

  /**
   * Parallel rays.
   *
   * @param minWidth the least width that is shown; if it and the height are 0, a unit is a pixel
   * @param minHeight the least height that is shown
   * @param scale above 1, more is shown
   */
  record Orthographic(float minWidth, float minHeight, float scale, float near, float far)
      implements Projection {
    /** This projection, zoomed out by a factor. */
    public Orthographic withScale(float factor) {
      return new Orthographic(minWidth, minHeight, factor, near, far);
    }

    @Override
    public Matrix4f matrix(float width, float height, Matrix4f dest) {
      float units = unitsPerPixel(width, height);
      return dest.setOrthoSymmetric(width * units, height * units, near, far);
    }

    float unitsPerPixel(float width, float height) {
      float fitted = Math.max(minWidth / width, minHeight / height);
      return scale * (fitted > 0 ? fitted : 1);
    }
  }

  /**
   * Rays from one point.
   *
   * @param fieldOfView from the bottom to the top, in radians
   */
  record Perspective(float fieldOfView, float near, float far) implements Projection {
    @Override
    public Matrix4f matrix(float width, float height, Matrix4f dest) {
      return dest.setPerspective(fieldOfView, width / height, near, far);
    }
  }
}
