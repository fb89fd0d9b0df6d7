package dev.covey.transform;

import dev.covey.app.PostStartup;
import dev.covey.app.PostUpdate;
import dev.covey.ecs.SystemSet;

/**
 * The set in {@link PostStartup} and {@link PostUpdate} that brings each {@link GlobalTransform} up
 * to date. Write transforms before it, and read global transforms after it.
 */
public final class TransformPropagation implements SystemSet {
  private TransformPropagation() {}
}
