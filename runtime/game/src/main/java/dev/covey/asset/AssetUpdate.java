package dev.covey.asset;

import dev.covey.ecs.SystemSet;

/** The systems that take in loaded assets, in {@code PreUpdate}, and write the asset messages. */
public final class AssetUpdate implements SystemSet {
  private AssetUpdate() {}
}
