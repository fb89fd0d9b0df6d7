package dev.covey.scene;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Require;
import dev.covey.asset.Handle;
import dev.covey.transform.Transform;

/**
 * Spawns a scene asset below its entity, once the scene and all that it needs have loaded, and
 * again whenever it is reloaded. Replacing or removing the component despawns what it spawned.
 *
 * @param scene the scene, whose entities without a parent become children of this one
 */
@Component(immutable = true)
@Reflect(
    tuple = true,
    aliases = {
      "bevy_scene::components::SceneRoot",
      "bevy_world_serialization::components::WorldAssetRoot"
    })
@Require(Transform.class)
public record SceneRoot(Handle<Scene> scene) {}
