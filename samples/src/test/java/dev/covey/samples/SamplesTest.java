package dev.covey.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.samples.cli.Sample;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
  /** The command lines of samples that need more than their name, such as a file to open. */
  private static final Map<String, String> COMMAND_LINES =
      Map.of("viewer", "viewer src/test/resources/triangle.gltf", "remote", "remote --port 0");

  @ParameterizedTest
  @MethodSource("names")
  void everySampleRuns(String name) {
    if (Samples.ALL.get(names().indexOf(name)).synopsis().contains("--screenshot")) {
      Driver.require();
    }
    Outcome outcome =
        Outcome.of(Samples.ALL, COMMAND_LINES.getOrDefault(name, name) + " --frames 3");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out()).isNotBlank();
  }

  @Test
  void namesAreDistinct() {
    assertThat(names()).doesNotHaveDuplicates();
  }

  @Test
  void flockingReportsUpToItsLastFrame() {
    assertThat(Outcome.of(Samples.ALL, "flocking --frames 23").out().lines())
        .last()
        .asString()
        .matches("frame +23 +alignment 0\\.\\d+ +[\\d.]+ ms a frame");
  }

  static List<String> names() {
    return Samples.ALL.stream().map(Sample::name).toList();
  }
}
