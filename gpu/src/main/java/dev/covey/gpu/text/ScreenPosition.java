package dev.covey.gpu.text;

import dev.covey.annotation.Component;
import dev.covey.annotation.Default;
import dev.covey.annotation.Reflect;

/**
 * Fixes a {@link Text} to the screen, over the world, wherever the camera looks. The text's own
 * anchor is put at this point. Of its transform only z counts, for the order among such texts.
 *
 * @param anchorX a share of the view's width, from 0 at the left to 1 at the right
 * @param anchorY a share of the view's height, from 0 at the top to 1 at the bottom
 * @param offsetX logical pixels to the right of that
 * @param offsetY logical pixels below that
 */
@Component
@Reflect
public record ScreenPosition(float anchorX, float anchorY, float offsetX, float offsetY) {
  /** The middle of the view. */
  @Default public static final ScreenPosition CENTER = new ScreenPosition(0.5f, 0.5f, 0, 0);

  /** At window coordinates: logical pixels from the top left. */
  public static ScreenPosition at(float x, float y) {
    return new ScreenPosition(0, 0, x, y);
  }

  /** Measured from another point of the view: (0, 0) is its top left, (1, 1) its bottom right. */
  public ScreenPosition withAnchor(float x, float y) {
    return new ScreenPosition(x, y, offsetX, offsetY);
  }

  /** At another distance from its anchor, in logical pixels. */
  public ScreenPosition withOffset(float x, float y) {
    return new ScreenPosition(anchorX, anchorY, x, y);
  }
}
