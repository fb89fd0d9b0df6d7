package dev.covey.gpu.camera;

import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.app.PreUpdate;
import dev.covey.ecs.SystemGroup;
import dev.covey.input.InputUpdate;

/** Adds the {@link WorldCursor}. The render plugin adds this one. */
public final class WorldCursorPlugin implements Plugin {
  /** Makes the plugin. */
  public WorldCursorPlugin() {}

  @Override
  public void build(App app) {
    app.insertResource(CursorSights.newCursor())
        .addSystems(
            PreUpdate.class, SystemGroup.set(CursorUpdate.class).afterSet(InputUpdate.class))
        .addPlugins(new CursorTrackingSystems(new CursorTracking()));
  }
}
