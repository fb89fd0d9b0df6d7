package dev.covey.gpu.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.gpu.camera.Camera;
import dev.covey.gpu.camera.Camera3d;
import dev.covey.gpu.camera.CameraGraph;
import dev.covey.gpu.camera.Hdr;
import dev.covey.gpu.camera.Msaa;
import dev.covey.gpu.render.Passes;
import dev.covey.gpu.render.RenderGraph;
import dev.covey.gpu.render.RenderGraphs;
import dev.covey.gpu.render.RenderPass;
import dev.covey.gpu.window.Window;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EffectPluginTest {
  private final Studio studio = new Studio();
  private final World world = studio.world;

  @AfterEach
  void close() {
    studio.close();
  }

  @Test
  void theyRunInOrderInBothGraphs() {
    for (CameraGraph name : List.of(CameraGraph.FLAT, CameraGraph.SOLID)) {
      assertThat(world.resource(RenderGraphs.class).get(name).passes())
          .containsSubsequence(
              Passes.TRANSPARENT,
              Passes.BLOOM,
              Passes.TONE_MAPPING,
              Passes.TONE_MAPPED,
              Passes.FXAA,
              Passes.POST_PROCESS,
              Passes.OVERLAY);
    }
  }

  @Test
  void theyWorkTogetherOnA3dCamera() {
    world.despawn(studio.camera);
    Entity camera = world.spawn(new Camera3d(), Bloom.DEFAULT, ToneMapping.REINHARD);
    world.insert(camera, Msaa.DEFAULT, new Fxaa());
    studio.paint("vec4(x < 32 ? 8 : 0, 0, 0, 1)");
    studio.draw();
    assertThat(world.has(camera, Hdr.class)).isTrue();
    assertThat(studio.red(2, 30)).isCloseTo(10.1f / 11.1f, within(0.02f));
    assertThat(studio.red(38, 30)).isBetween(0.05f, 0.6f);
  }

  @Test
  void picturesGoOnResizeWithTheComponentAndWithTheView() {
    int withoutPrograms = countWithoutView();
    int all = count(Camera.DEFAULT, Bloom.DEFAULT, ToneMapping.AGX, new Fxaa());
    for (int side : new int[] {1, 3, 101, Studio.SIDE}) {
      world.resource(Window.class).setSize(side, side);
      studio.canvas.frames(2);
    }
    assertThat(count()).isEqualTo(all);
    world.remove(studio.camera, Bloom.class);
    int levels = 4;
    assertThat(count()).isEqualTo(all - 2 * levels);
    assertThat(count(Bloom.DEFAULT)).isEqualTo(all);
    int programs = 6;
    assertThat(countWithoutView()).isEqualTo(withoutPrograms + programs);
  }

  @Test
  void aFrameMakesNoGarbage() {
    studio.draw(Bloom.DEFAULT, ToneMapping.ACES, new Fxaa());
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] made = {Long.MAX_VALUE, 0};
    RenderGraph graph = world.resource(RenderGraphs.class).get(CameraGraph.FLAT);
    RenderPass start = (gpu, view, _) -> made[1] = threads.getCurrentThreadAllocatedBytes();
    RenderPass end =
        (gpu, view, _) ->
            made[0] = Math.min(made[0], threads.getCurrentThreadAllocatedBytes() - made[1]);
    graph.addBetween("paint", "start", start, Passes.BLOOM);
    graph.addBetween(Passes.FXAA, "end", end, Passes.POST_PROCESS);
    studio.canvas.frames(10);
    assertThat(made[0]).isZero();
  }

  private int countWithoutView() {
    count();
    return count(Camera.DEFAULT.withActive(false));
  }

  private int count(Object... components) {
    studio.draw(components);
    return studio.gpu.objectCount();
  }
}
