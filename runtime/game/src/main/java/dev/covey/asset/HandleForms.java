package dev.covey.asset;

import dev.covey.annotation.Reflect;
import dev.covey.reflect.Kind;
import dev.covey.reflect.TypeDataFactory;
import dev.covey.reflect.TypeKey;
import dev.covey.serial.SerialForm;
import java.util.function.BiFunction;

/** Stores a handle as Bevy does: {@code Path("a.gltf#Scene0")}. */
final class HandleForms {
  @Reflect
  sealed interface Stored {
    @Reflect(tuple = true)
    record Path(String path) implements Stored {}
  }

  private HandleForms() {}

  /** The loader is given the path, and the asset type that the field declares. */
  static TypeDataFactory<SerialForm> of(BiFunction<AssetPath, Class<?>, Handle<?>> loader) {
    return (type, registry) ->
        type.kind() != Kind.OPAQUE || type.key().rawType() != Handle.class
            ? null
            : SerialForm.<Handle<?>, Stored>of(
                HandleForms_Stored_Reflect.TYPE,
                HandleForms::stored,
                stored ->
                    loader.apply(
                        AssetPath.parse(((Stored.Path) stored).path()), assetType(type.key())));
  }

  private static Class<?> assetType(TypeKey<?> handle) {
    return handle.arguments().isEmpty() ? Object.class : handle.arguments().get(0).rawType();
  }

  private static Stored stored(Handle<?> handle) {
    return new Stored.Path(
        handle
            .path()
            .orElseThrow(() ->
                new IllegalArgumentException(
                    handle
                        + " was added by code, so no path names it. Load it from a file, or leave it out."))
            .toString());
  }
}
