package dev.covey.scene.internal.format;

/** The version of Covey's own formats, which docs/scene-format.md describes. */
public final class FormatVersion {
  /** What this release writes. It reads this and all before. */
  public static final int CURRENT = 1;

  private FormatVersion() {}
}
