package dev.covey.gpu.sprite;

import dev.covey.annotation.Component;
import dev.covey.annotation.Default;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Require;
import dev.covey.asset.Handle;
import dev.covey.color.Color;
import dev.covey.color.LinearRgba;
import dev.covey.gpu.camera.Visibility;
import dev.covey.gpu.image.Image;
import dev.covey.math.Rect;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of an image or of one colour, at its entity's place. A higher z is drawn on top, and
 * of equal ones, the entity with the higher index.
 *
 * @param image null for plain colour
 * @param color multiplies the image
 * @param width in world units; if it and the height are 0, that of the region
 * @param anchorX the point that lies at the entity's place: 0 is the middle, -0.5 the left edge
 * @param anchorY 0 is the middle, -0.5 the bottom edge
 * @param region the part of the image, in pixels from its top left; all of it, if empty
 */
@Component
@Reflect
@Require(Visibility.class)
public record Sprite(
    @Nullable Handle<Image> image,
    LinearRgba color,
    float width,
    float height,
    float anchorX,
    float anchorY,
    boolean flipX,
    boolean flipY,
    Rect region) {
  @Default
  static final Sprite BLANK =
      new Sprite(null, new LinearRgba(1, 1, 1, 1), 0, 0, 0, 0, false, false, new Rect(0, 0, 0, 0));

  /** An image, at one unit a pixel. */
  public static Sprite of(Handle<Image> image) {
    return BLANK.withImage(image);
  }

  /**
   * One region of an image, at one unit a pixel: {@code Sprite.of(sheet, atlas, 3)}.
   *
   * @throws IndexOutOfBoundsException if the atlas has no such region
   */
  public static Sprite of(Handle<Image> image, TextureAtlas atlas, int index) {
    return of(image).withRegion(atlas.region(index));
  }

  /** A plain rectangle. */
  public static Sprite ofColor(Color color, float width, float height) {
    return BLANK.withColor(color).withSize(width, height);
  }

  /** This sprite with another image. */
  public Sprite withImage(Handle<Image> value) {
    return new Sprite(value, color, width, height, anchorX, anchorY, flipX, flipY, region);
  }

  /** This sprite with another tint. */
  public Sprite withColor(Color value) {
    return new Sprite(
        image, value.toLinear(), width, height, anchorX, anchorY, flipX, flipY, region);
  }

  /** This sprite at another size. */
  public Sprite withSize(float newWidth, float newHeight) {
    return new Sprite(image, color, newWidth, newHeight, anchorX, anchorY, flipX, flipY, region);
  }

  /** This sprite with another anchor. */
  public Sprite withAnchor(float x, float y) {
    return new Sprite(image, color, width, height, x, y, flipX, flipY, region);
  }

  /** This sprite, mirrored or not. */
  public Sprite withFlip(boolean x, boolean y) {
    return new Sprite(image, color, width, height, anchorX, anchorY, x, y, region);
  }

  /** This sprite showing a part of its image. */
  public Sprite withRegion(Rect pixels) {
    return new Sprite(image, color, width, height, anchorX, anchorY, flipX, flipY, pixels);
  }
}
