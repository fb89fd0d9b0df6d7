package dev.covey.gpu.text;

import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.asset.AssetServer;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.sprite.Quads;

/**
 * Loads fonts and lays out each {@link Text}. After {@code SpritePlugin} it also draws them;
 * without that it only measures, and needs no window.
 */
public final class TextPlugin implements Plugin {
  /** Makes the plugin. */
  public TextPlugin() {}

  @Override
  public void build(App app) {
    AssetServer server = AssetServer.of(app).registerLoader(new FontLoader());
    server.register(Image.class);
    app.world().configure(TextLayout.class).cloneWith(_ -> new TextLayout());
    app.addPlugins(new TypesettingSystems(new Typesetting(server)));
    if (app.world().hasResource(Quads.class)) {
      app.addPlugins(new TextExtractionSystems());
    }
  }
}
