package dev.covey.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.covey.color.LinearRgba;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.image.ImageSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewerSampleTest {
  private static final Path MODELS =
      Path.of(System.getProperty("covey.root"), "../shared/data/models");

  @TempDir Path folder;

  @Test
  void aBrokenModelEndsItWithTheCause() throws IOException {
    Driver.require();
    Path file = folder.resolve("packed.gltf");
    Files.writeString(
        file,
        "{\"asset\":{\"version\":\"2.0\"},\"extensionsRequired\":[\"KHR_draco_mesh_compression\"]}");
    Outcome outcome = Outcome.of(Samples.ALL, "viewer " + file + " --frames 1");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("packed.gltf", "KHR_draco_mesh_compression");
  }

  @Test
  void aMissingFileEndsIt() {
    Outcome outcome = Outcome.of(Samples.ALL, "viewer nothing.glb --frames 1");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("There is no file", "nothing.glb");
  }

  @Test
  void itListsTheClipsAndFramesTheModel() throws IOException {
    assumeTrue(Files.isDirectory(MODELS), "../shared is missing");
    Driver.require();
    Path shot = folder.resolve("fox.png");
    Outcome outcome =
        Outcome.of(
            Samples.ALL,
            "viewer " + MODELS.resolve("Fox.glb") + " --clip 3 --frames 1 --screenshot " + shot);
    assertThat(outcome.out()).contains("Clip 1: Survey", "Clip 3: Run");
    Image picture = Image.decode(Files.readAllBytes(shot), ImageSettings.PIXEL_ART);
    LinearRgba fur = picture.color(picture.width() / 2, picture.height() / 2 - 30).toLinear();
    assertThat(fur.red()).isGreaterThan(3 * fur.blue());
  }
}
