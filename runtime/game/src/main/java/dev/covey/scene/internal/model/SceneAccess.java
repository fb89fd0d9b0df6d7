package dev.covey.scene.internal.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets saves pass between a {@code Scene}, which comes later in the order of packages, and its
 * data.
 */
public abstract class SceneAccess {
  private static @Nullable SceneAccess installed;

  protected SceneAccess() {}

  /** Called once, by {@code Scenes}. */
  public static void install(SceneAccess access) {
    installed = access;
  }

  public static SceneAccess get() {
    return Objects.requireNonNull(installed);
  }

  public abstract SceneData dataOf(Object scene);

  public abstract Object sceneOf(SceneData data);
}
