package dev.covey.gpu.internal;

import dev.covey.math.Rect;

/** Rounds viewports to pixels, so that the picture and the cursor agree on where they are. */
public final class Viewports {
  private Viewports() {}

  /** The pixel at which an edge lies, given as a part of a side of this many pixels. */
  public static int edge(float part, int pixels) {
    return Math.round(Math.clamp(part, 0, 1) * pixels);
  }

  /** Whether a viewport covers any pixel of a target of this size. */
  public static boolean hasPixels(Rect viewport, int width, int height) {
    return edge(viewport.maxX(), width) > edge(viewport.minX(), width)
        && edge(viewport.maxY(), height) > edge(viewport.minY(), height);
  }
}
