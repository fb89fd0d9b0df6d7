package dev.covey.gpu.render;

import dev.covey.annotation.GameSystem;
import dev.covey.asset.AssetEvent;
import dev.covey.asset.Assets;
import dev.covey.asset.Handle;
import dev.covey.color.LinearRgba;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Has;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.Res;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.World;
import dev.covey.gpu.camera.Camera;
import dev.covey.gpu.camera.CameraGraph;
import dev.covey.gpu.camera.ClearColor;
import dev.covey.gpu.camera.Hdr;
import dev.covey.gpu.camera.MsaaRef;
import dev.covey.gpu.camera.Projection;
import dev.covey.gpu.camera.RenderLayersRef;
import dev.covey.gpu.device.DrawState;
import dev.covey.gpu.device.Gpu;
import dev.covey.gpu.device.Program;
import dev.covey.gpu.device.Target;
import dev.covey.gpu.device.Texture;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.internal.BuiltInShaders;
import dev.covey.gpu.internal.Viewports;
import dev.covey.gpu.window.Window;
import dev.covey.math.Rect;
import dev.covey.transform.GlobalTransformRef;
import java.util.Objects;

/** The systems that every frame needs, whatever it shows. */
final class Rendering {
  private final Gpu gpu;
  private final Program compose;

  Rendering(Gpu gpu) {
    this.gpu = gpu;
    this.compose = gpu.compile("compose", BuiltInShaders.source("fullscreen.glsl", "compose.glsl"));
  }

  @GameSystem(schedule = Render.class, before = "settleViews", mainThread = true)
  void findView(
      Entity entity,
      Camera camera,
      Projection projection,
      CameraGraph graph,
      RenderLayersRef layers,
      GlobalTransformRef place,
      Has<Hdr> hdr,
      Res<Window> window,
      Res<Assets<Image>> images,
      ResMut<Views> views) {
    Image image = camera.target() == null ? null : images.get().get(camera.target());
    int width = image != null ? image.width() : window.get().pixelWidth();
    int height = image != null ? image.height() : window.get().pixelHeight();
    Rect part = camera.viewport();
    int left = Viewports.edge(part.minX(), width);
    int top = Viewports.edge(part.minY(), height);
    int right = Viewports.edge(part.maxX(), width);
    int bottom = Viewports.edge(part.maxY(), height);
    if (!camera.active()
        || (camera.target() != null && image == null)
        || right <= left
        || bottom <= top) {
      return;
    }
    View view = views.get().obtain(gpu, entity.bits());
    view.camera = camera;
    view.graph = graph;
    view.layers = layers.mask();
    view.left = left;
    view.top = top;
    view.width = right - left;
    view.height = bottom - top;
    view.scale = image != null ? 1 : window.get().scale();
    view.hdr = hdr.present();
    view.samples = 1;
    view.place(place, projection);
  }

  @GameSystem(schedule = Render.class, after = "findView", before = "settleViews")
  static void smooth(Entity camera, MsaaRef msaa, ResMut<Views> views) {
    View view = views.get().of(camera);
    if (view != null) {
      view.samples = msaa.samples();
    }
  }

  @GameSystem(schedule = Render.class, beforeSets = RenderSets.Extract.class)
  static void settleViews(
      ResMut<Views> views, ResMut<Textures> textures, MessageReader<AssetEvent<Image>> events) {
    views.get().settle();
    if (!events.isEmpty()) {
      events.read().forEach(event -> textures.get().forget(event.id()));
    }
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Sort.class)
  static void sort(ResMut<Views> views) {
    for (int i = 0; i < views.get().size(); i++) {
      views.get().get(i).sort();
    }
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Draw.class, mainThread = true)
  void draw(World world) {
    Window window = world.resource(Window.class);
    if (window.pixelWidth() == 0 || window.pixelHeight() == 0) {
      return;
    }
    LinearRgba background = world.resource(ClearColor.class).color();
    Target screen = world.resource(Screen.class).sized(window.pixelWidth(), window.pixelHeight());
    gpu.use(screen);
    gpu.clear(background);
    Views views = world.resource(Views.class);
    for (int i = 0; i < views.size(); i++) {
      View view = views.get(i);
      view.targets().beginFrame();
      gpu.use(view.target());
      gpu.clear(Objects.requireNonNullElse(view.camera.clearColor(), background));
      world.resource(RenderGraphs.class).get(view.graph).run(gpu, view, world);
      Handle<Image> image = view.camera.target();
      Target output = image == null ? screen : world.resource(Textures.class).target(image);
      if (output != null) {
        compose(view, output, image != null, image != null && !isDrawnEarlier(views, i));
      }
    }
    if (!window.isOffscreen()) {
      screen.copyToWindow(window.pixelWidth(), window.pixelHeight());
    }
    window.present();
  }

  /** An image has its top row first and straight alpha, unlike a target. */
  private void compose(View view, Target output, boolean toImage, boolean replaces) {
    Texture picture = view.picture();
    gpu.use(output);
    gpu.viewport(
        view.left,
        toImage ? view.top : output.height() - view.top - view.height,
        view.width,
        view.height);
    gpu.use(compose, replaces ? DrawState.REPLACE : DrawState.OVER);
    compose.set("flipped", toImage ? 1 : 0);
    compose.set("straight", replaces ? 1 : 0);
    gpu.bindTexture("picture", picture);
    gpu.drawFullScreen();
  }

  private static boolean isDrawnEarlier(Views views, int index) {
    Camera camera = views.get(index).camera;
    for (int i = 0; i < index; i++) {
      Camera other = views.get(i).camera;
      if (Objects.equals(other.target(), camera.target())
          && other.viewport().contains(camera.viewport())) {
        return true;
      }
    }
    return false;
  }
}
