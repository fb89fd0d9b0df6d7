package dev.covey.asset;

import dev.covey.annotation.Reflect;
import dev.covey.reflect.TypeDataFactory;
import dev.covey.serial.SerialForm;
import java.util.Optional;

/**
 * A strong reference to an asset, which may still be loading. The asset is freed some time after
 * the garbage collector finds no handle left. Equal handles are the same object.
 *
 * @param <T> the asset's type
 */
@Reflect(opaque = true)
public final class Handle<T> {
  final Slot slot;

  Handle(Slot slot) {
    this.slot = slot;
  }

  /** The asset's name, which does not keep it alive. */
  @SuppressWarnings("unchecked") // A slot has one type.
  public AssetId<T> id() {
    return (AssetId<T>) slot.id;
  }

  /** Where the asset comes from; empty if code added it. */
  public Optional<AssetPath> path() {
    return Optional.ofNullable(slot.path);
  }

  /** Forms that read a path as a handle of no server, which keeps the path and never loads. */
  public static TypeDataFactory<SerialForm> detachedForms() {
    return HandleForms.of((path, _) -> new Handle<>(new Slot(-1, path, Object.class)));
  }

  @Override
  public String toString() {
    return slot.toString();
  }
}
