package dev.covey.scene;

import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.app.PreUpdate;
import dev.covey.asset.AssetServer;
import dev.covey.asset.AssetUpdate;

/**
 * Makes scenes assets, in files that end in .scn, .scn.ron, .scn.json or .scn.bin, and spawns them.
 */
public final class ScenePlugin implements Plugin {
  /** Makes the plugin. */
  public ScenePlugin() {}

  @Override
  public void build(App app) {
    AssetServer server = AssetServer.of(app).registerLoader(new SceneLoader());
    SceneRoots roots = new SceneRoots(app.world(), server);
    app.addSystems(
        PreUpdate.class, new SceneRootsSystems(roots).spawnScenes().afterSet(AssetUpdate.class));
  }
}
