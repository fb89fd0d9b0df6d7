package dev.covey.gpu.render;

import dev.covey.app.App;
import dev.covey.app.Last;
import dev.covey.app.Plugin;
import dev.covey.asset.AssetServer;
import dev.covey.ecs.SystemGroup;
import dev.covey.gpu.camera.ClearColor;
import dev.covey.gpu.camera.VisibilityPlugin;
import dev.covey.gpu.camera.WorldCursorPlugin;
import dev.covey.gpu.device.Gpu;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.window.Window;

/**
 * Adds the {@link Render} schedule and the {@link Gpu}. It comes after the window and the images.
 */
public final class RenderPlugin implements Plugin {
  /** Makes the plugin. */
  public RenderPlugin() {}

  @Override
  public void build(App app) {
    if (!app.world().hasResource(Window.class)) {
      throw new IllegalStateException(
          "Rendering needs a window. Add WindowPlugin first, or use DefaultPlugins.");
    }
    Gpu gpu = new Gpu();
    app.onClose(gpu::close);
    if (!app.world().hasResource(ClearColor.class)) {
      app.insertResource(ClearColor.DEFAULT);
    }
    app.frameOrder().insertAfter(Last.class, Render.class);
    app.insertResource(gpu)
        .insertResource(new Views())
        .insertResource(new Screen(gpu))
        .insertResource(new RenderGraphs())
        .insertResource(new Textures(gpu, AssetServer.of(app).register(Image.class)))
        .addSystems(
            Render.class,
            SystemGroup.set(RenderSets.Queue.class).afterSet(RenderSets.Extract.class),
            SystemGroup.set(RenderSets.Sort.class).afterSet(RenderSets.Queue.class),
            SystemGroup.set(RenderSets.Prepare.class).afterSet(RenderSets.Sort.class),
            SystemGroup.set(RenderSets.Draw.class).afterSet(RenderSets.Prepare.class))
        .addPlugins(
            new VisibilityPlugin(),
            new WorldCursorPlugin(),
            new RenderingSystems(new Rendering(gpu)));
  }
}
