package dev.covey.asset;

import java.util.Optional;

/**
 * Names an asset without keeping it alive. Equal ids are the same object.
 *
 * @param <T> the asset's type
 */
@SuppressWarnings("UnusedTypeParameter") // It ties the id to the storage of its type.
public final class AssetId<T> {
  final Slot slot;

  AssetId(Slot slot) {
    this.slot = slot;
  }

  /** Where the asset comes from; empty if code added it. */
  public Optional<AssetPath> path() {
    return Optional.ofNullable(slot.path);
  }

  /** A number that no other asset of its server has, and that grows with each new one. */
  public long number() {
    return slot.number;
  }

  /** Goes up whenever the asset is added, replaced, modified or removed. */
  public int version() {
    return slot.version;
  }

  @Override
  public String toString() {
    return slot.toString();
  }
}
