package dev.covey.gpu.pbr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.gpu.Driver;
import dev.covey.testing.Garbage;
import org.junit.jupiter.api.Test;

class MeshGarbageTest {
  @Test
  void aWarmFrameOfTenThousandCubesMakesNoGarbage() throws Exception {
    Driver.require();
    assertThat(Garbage.runAlone(MeshGarbageTest.class)).endsWith("bytes: 0");
  }

  public static void main(String[] arguments) {
    try (Studio studio = new Studio()) {
      studio.world.setThreads(1);
      studio.world.insert(studio.sun(1, 1, 1), Shadows.DEFAULT.withCascades(1, 16));
      studio.world.spawn(PointLight.DEFAULT);
      MeshDrawingTest.spawnCubes(studio, 1);
      Garbage.ofAWarmFrame(studio.canvas.app()::update, 6000);
      MeshDrawingTest.spawnCubes(studio, 10_000);
      System.out.println("bytes: " + Garbage.ofAWarmFrame(studio.canvas.app()::update, 30));
    }
  }
}
