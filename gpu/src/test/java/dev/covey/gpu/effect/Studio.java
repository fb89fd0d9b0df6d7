package dev.covey.gpu.effect;

import dev.covey.color.Color;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.gpu.Canvas;
import dev.covey.gpu.camera.Camera;
import dev.covey.gpu.camera.Camera2d;
import dev.covey.gpu.camera.CameraGraph;
import dev.covey.gpu.camera.ClearColor;
import dev.covey.gpu.device.DrawState;
import dev.covey.gpu.device.Gpu;
import dev.covey.gpu.device.Program;
import dev.covey.gpu.internal.BuiltInShaders;
import dev.covey.gpu.render.Passes;
import dev.covey.gpu.render.RenderGraph;
import dev.covey.gpu.render.RenderGraphs;
import dev.covey.gpu.render.RenderPass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A camera whose picture starts as any floats that a test likes. */
final class Studio implements AutoCloseable {
  static final int SIDE = 64;

  final Canvas canvas = new Canvas(SIDE, SIDE);
  final World world = canvas.world();
  final Gpu gpu = world.resource(Gpu.class);
  final Entity camera = world.spawn(new Camera2d(), Camera.DEFAULT.withClearColor(Color.BLACK));
  private @Nullable Program painter;

  Studio() {
    world.insertResource(new ClearColor(Color.BLACK.toLinear()));
    RenderPass paint =
        (device, view, _) -> {
          if (painter != null) {
            device.use(painter, DrawState.REPLACE);
            device.drawFullScreen();
          }
        };
    for (CameraGraph name : List.of(CameraGraph.FLAT, CameraGraph.SOLID)) {
      RenderGraph graph = world.resource(RenderGraphs.class).get(name);
      graph.addBetween(Passes.TRANSPARENT, "paint", paint, Passes.BLOOM);
    }
  }

  /** Paints a GLSL vec4 of the pixel's {@code x} and {@code y}, from the top left. */
  void paint(String expression) {
    painter =
        gpu.compile(
            "paint",
            BuiltInShaders.source("fullscreen.glsl")
                + "#ifdef FRAGMENT\nout vec4 color;\nvoid main() {\n"
                + "int x = int(gl_FragCoord.x), y = 63 - int(gl_FragCoord.y);\n"
                + ("color = " + expression + ";\n}\n#endif\n"));
  }

  /** Gives the camera these components, and draws a frame. */
  Canvas draw(Object... components) {
    for (Object component : components) {
      world.insert(camera, component);
    }
    return canvas.frame();
  }

  /** The linear red of a pixel. */
  float red(int x, int y) {
    return canvas.capture().color(x, y).toLinear().red();
  }

  @Override
  public void close() {
    canvas.close();
  }
}
