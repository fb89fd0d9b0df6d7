package dev.covey.math;

import dev.covey.annotation.Reflect;
import org.joml.Vector2f;

/**
 * An axis-aligned rectangle, edges included. It is empty unless each maximum is above its minimum.
 */
@Reflect
public record Rect(float minX, float minY, float maxX, float maxY) {
  /** The rectangle between two opposite corners, in any order. */
  public static Rect fromCorners(float x0, float y0, float x1, float y1) {
    return new Rect(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
  }

  /** The rectangle of a size around a point. */
  public static Rect fromCenterSize(float x, float y, float width, float height) {
    Checks.size("The width", width);
    Checks.size("The height", height);
    return new Rect(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
  }

  /** The size along x. */
  public float width() {
    return maxX - minX;
  }

  /** The size along y. */
  public float height() {
    return maxY - minY;
  }

  /** The area, which is 0 if the rectangle is empty. */
  public float area() {
    return isEmpty() ? 0 : width() * height();
  }

  /** Writes the centre to {@code dest} and returns it. */
  public Vector2f center(Vector2f dest) {
    return dest.set((minX + maxX) / 2, (minY + maxY) / 2);
  }

  /** Whether it has no area. */
  public boolean isEmpty() {
    return !(minX < maxX && minY < maxY);
  }

  /** Whether the point is inside or on an edge. */
  public boolean contains(float x, float y) {
    return x >= minX && x <= maxX && y >= minY && y <= maxY;
  }

  /** Whether all of the other is inside. */
  public boolean contains(Rect other) {
    return contains(other.minX, other.minY) && contains(other.maxX, other.maxY);
  }

  /** Whether the two share a point. */
  public boolean intersects(Rect other) {
    return Math.max(minX, other.minX) <= Math.min(maxX, other.maxX)
        && Math.max(minY, other.minY) <= Math.min(maxY, other.maxY);
  }

  /** The shared part, which is empty if there is none, and never has a negative size. */
  public Rect intersection(Rect other) {
    float right = Math.min(maxX, other.maxX);
    float top = Math.min(maxY, other.maxY);
    return new Rect(
        Math.min(Math.max(minX, other.minX), right),
        Math.min(Math.max(minY, other.minY), top),
        right,
        top);
  }

  /** The smallest rectangle around both. */
  public Rect union(Rect other) {
    return new Rect(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  /** The smallest rectangle around this and a point. */
  public Rect union(float x, float y) {
    return union(new Rect(x, y, x, y));
  }

  /** Moves each edge outward, or inward as far as the centre for a negative margin. */
  public Rect grown(float margin) {
    float x = Math.max(margin, -width() / 2);
    float y = Math.max(margin, -height() / 2);
    return fromCorners(minX - x, minY - y, maxX + x, maxY + y);
  }

  /** The same rectangle, moved. */
  public Rect translated(float x, float y) {
    return new Rect(minX + x, minY + y, maxX + x, maxY + y);
  }

  /** This in coordinates that run from 0 to 1 across {@code outer}, as for a texture's region. */
  public Rect relativeTo(Rect outer) {
    if (outer.isEmpty()) {
      throw new IllegalArgumentException("The outer rectangle needs an area, but is " + outer);
    }
    return new Rect(
        (minX - outer.minX) / outer.width(),
        (minY - outer.minY) / outer.height(),
        (maxX - outer.minX) / outer.width(),
        (maxY - outer.minY) / outer.height());
  }
}
