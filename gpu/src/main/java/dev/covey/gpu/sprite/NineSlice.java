package dev.covey.gpu.sprite;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import java.util.List;

/**
 * Keeps the borders of the entity's {@link Sprite} from stretching with its size, as a panel or
 * button needs. Borders are in pixels of the image. In a sprite that is too small for them, they
 * shrink together.
 *
 * @param left the width of the left border
 * @param right the width of the right border
 * @param top the height of the top border
 * @param bottom the height of the bottom border
 * @param scale the units that one pixel of a border takes
 * @param tiled whether the sides and the centre repeat, instead of stretching
 */
@Component
@Reflect
public record NineSlice(
    float left, float right, float top, float bottom, float scale, boolean tiled) {
  /** The most tiles in a row or column. Beyond that, the tiles are stretched. */
  public static final int MAX_TILES = 256;

  /** Refuses a negative border, and a scale that is not positive. */
  public NineSlice {
    float thinnest = Math.min(Math.min(left, right), Math.min(top, bottom));
    if (!(thinnest >= 0 && scale > 0 && Float.isFinite(left + right + top + bottom + scale))) {
      throw new IllegalArgumentException(
          "A nine-slice needs finite borders of 0 or more and a scale above 0, not %s and %s."
              .formatted(List.of(left, right, top, bottom), scale));
    }
  }

  /** No borders, at a scale of 1. */
  public NineSlice() {
    this(0, 0, 0, 0, 1, false);
  }

  /** The same border on all sides. */
  public static NineSlice of(float border) {
    return of(border, border, border, border);
  }

  /** A border for each side. */
  public static NineSlice of(float left, float right, float top, float bottom) {
    return new NineSlice(left, right, top, bottom, 1, false);
  }

  /** With its borders drawn so many times their size. */
  public NineSlice withScale(float scale) {
    return new NineSlice(left, right, top, bottom, scale, tiled);
  }

  /** With its sides and centre repeated, or stretched. */
  public NineSlice withTiled(boolean tiled) {
    return new NineSlice(left, right, top, bottom, scale, tiled);
  }
}
