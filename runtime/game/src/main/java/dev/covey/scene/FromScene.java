package dev.covey.scene;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Storage;

/**
 * Marks an entity that a {@link SceneRoot} spawned. Extraction leaves it out, because loading the
 * root spawns it again.
 */
@Component(storage = Storage.SPARSE_SET, computed = true)
@Reflect
public record FromScene() {}
