package dev.covey.scene.internal.format;

/** The version of Covey's own formats, which docs/scene-format.md describes. */
public final class FormatVersion {
  /** What this release writes, unless a file needs more. */
  public static final int CURRENT = 1;

  /** Adds the section of shared values. This release reads it and all before. */
  public static final int SHARING = 2;

  private FormatVersion() {}
}
