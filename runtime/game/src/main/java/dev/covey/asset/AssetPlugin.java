package dev.covey.asset;

import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.app.PostUpdate;
import dev.covey.app.PreUpdate;
import dev.covey.serial.SerialForm;
import java.nio.file.Path;

/**
 * Adds the {@link AssetServer}. By default its source is the folder {@code assets} and then the
 * folder of that name on the class path. It also lets the world's registry store handles.
 */
public final class AssetPlugin implements Plugin {
  private final AssetSource source;
  private final boolean watching;

  /** The default source, with no hot reload. */
  public AssetPlugin() {
    this(
        AssetSource.firstOf(
            AssetSource.folder(Path.of("assets")), AssetSource.classPath("assets")));
  }

  /** This default source, with no hot reload. */
  public AssetPlugin(AssetSource source) {
    this(source, false);
  }

  private AssetPlugin(AssetSource source, boolean watching) {
    this.source = source;
    this.watching = watching;
  }

  /** This plugin, reloading assets when their files change. */
  public AssetPlugin withHotReload() {
    return new AssetPlugin(source, true);
  }

  @Override
  public void build(App app) {
    AssetServer server = new AssetServer(app.world(), watching).registerSource("", source);
    app.world().typeRegistry().deriveData(SerialForm.class, server.handleForms());
    app.insertResource(server)
        .addSystems(PreUpdate.class, AssetTrackingSystems.receive().inSet(AssetUpdate.class))
        .addSystems(PostUpdate.class, AssetTrackingSystems.announce().inSet(AssetUpdate.class))
        .onClose(server::close);
  }
}
