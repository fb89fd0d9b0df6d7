package dev.covey.transform;

import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.app.PostStartup;
import dev.covey.app.PostUpdate;
import dev.covey.transform.internal.Propagation;

/**
 * Keeps each {@link GlobalTransform} up to date, in the set {@link TransformPropagation}. An entity
 * without a {@link Transform} passes its parent's place on to its children.
 */
public final class TransformPlugin implements Plugin {
  /** Makes the plugin. */
  public TransformPlugin() {}

  @Override
  public void build(App app) {
    app.addSystems(PostStartup.class, Propagation.system().inSet(TransformPropagation.class))
        .addSystems(PostUpdate.class, Propagation.system().inSet(TransformPropagation.class));
  }
}
